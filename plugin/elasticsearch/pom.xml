<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.phrasemark</groupId>
    <artifactId>phrasemark-zip-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../server/zip-parent/pom.xml</relativePath>
  </parent>

  <artifactId>phrasemark-elasticsearch</artifactId>
  <name>Phrasemark for Elasticsearch</name>

  <properties>
    <!-- The exact version that the zip installs on. -->
    <elasticsearch.version>8.19.21</elasticsearch.version>
    <server.name>elasticsearch</server.name>
    <server.version>${elasticsearch.version}</server.version>
    <tests.directory>src/test/java</tests.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.elasticsearch</groupId>
      <artifactId>elasticsearch</artifactId>
      <version>${elasticsearch.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${tests.directory}</testSourceDirectory>
    <plugins>
      <!-- Elasticsearch 9.4 changed how plugins build queries and register routes, and 9.3 how they declare fields. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>sources-of-this-minor-version</id>
            <goals>
              <goal>regex-property</goal>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <!-- The version picks the first or the second word after it. -->
              <name>plugin.api</name>
              <value>${elasticsearch.version} until-9.3 since-9.4</value>
              <regex>^(?:8\.|9\.[0-3]\.)\S+ (\S+) \S+$|^\S+ \S+ (\S+)$</regex>
              <replacement>$1$2</replacement>
              <sources>
                <source>src/main/elasticsearch-${plugin.api}</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>sources-of-field-types</id>
            <goals>
              <goal>regex-property</goal>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <name>mapper.api</name>
              <value>${elasticsearch.version} until-9.2 since-9.3</value>
              <regex>^(?:8\.|9\.[0-2]\.)\S+ (\S+) \S+$|^\S+ \S+ (\S+)$</regex>
              <replacement>$1$2</replacement>
              <sources>
                <source>src/main/elasticsearch-${mapper.api}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tests Elasticsearch 9 without a distribution: a plain JVM runs a node from its jars. -->
    <profile>
      <id>embedded-node</id>
      <properties>
        <node.embedded>true</node.embedded>
        <tests.directory>src/test/embedded</tests.directory>
        <skipDistribution>true</skipDistribution>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.elasticsearch.plugin</groupId>
          <artifactId>transport-netty4</artifactId>
          <version>${elasticsearch.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
