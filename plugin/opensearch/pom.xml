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

  <artifactId>phrasemark-opensearch</artifactId>
  <name>Phrasemark for OpenSearch</name>

  <properties>
    <!-- The zip installs on every patch release of this minor version. -->
    <opensearch.version>2.19.6</opensearch.version>
    <server.name>opensearch</server.name>
    <server.version>${opensearch.version}</server.version>
    <shared.sources>${project.build.directory}/generated-sources/shared</shared.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${opensearch.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        The two servers' classes differ mostly in name, so this module compiles the Elasticsearch
        module's sources with OpenSearch's names put in. A file of the same name here takes the
        place of one there.
      -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>rename-shared-sources</id>
            <phase>process-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${shared.sources}"/>
                <copy todir="${shared.sources}/io/phrasemark/opensearch">
                  <fileset dir="../elasticsearch/src/main/java/io/phrasemark/elasticsearch">
                    <present present="srconly" targetdir="src/main/java/io/phrasemark/opensearch"/>
                    <present present="srconly" targetdir="src/main/opensearch-${plugin.api}/io/phrasemark/opensearch"/>
                  </fileset>
                </copy>
                <replace dir="${shared.sources}" encoding="UTF-8"
                         replacefilterfile="src/main/names/opensearch-${server.majorVersion}.properties"/>
                <replace dir="${shared.sources}" encoding="UTF-8"
                         replacefilterfile="src/main/names/opensearch.properties"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <!-- OpenSearch 3.4 changed how plugins filter actions. Earlier ones need no folder. -->
          <execution>
            <id>shared-sources</id>
            <goals>
              <goal>regex-property</goal>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <!-- The version picks the first or the second word after it. -->
              <name>plugin.api</name>
              <value>${opensearch.version} until-3.3 since-3.4</value>
              <regex>^(?:2\.|3\.[0-3]\.)\S+ (\S+) \S+$|^\S+ \S+ (\S+)$</regex>
              <replacement>$1$2</replacement>
              <sources>
                <source>${shared.sources}</source>
                <source>src/main/opensearch-${plugin.api}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- The test distribution of 2.x lacks the synonym filters and search_as_you_type. -->
          <execution>
            <id>missing-modules</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <skip>${skipITs}</skip>
              <outputDirectory>${node.directory}</outputDirectory>
              <stripVersion>true</stripVersion>
              <artifactItems>
                <artifactItem>
                  <groupId>org.opensearch.plugin</groupId>
                  <artifactId>analysis-common</artifactId>
                  <version>${opensearch.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.opensearch.plugin</groupId>
                  <artifactId>mapper-extras-client</artifactId>
                  <version>${opensearch.version}</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
