<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.phrasemark</groupId>
    <artifactId>phrasemark-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>phrasemark-solr</artifactId>
  <name>Phrasemark for Solr</name>

  <properties>
    <!-- Build for, and test on, another release with -Dsolr.version=... -->
    <solr.version>9.10.1</solr.version>
    <solr.classpath.file>${project.build.directory}/solr-classpath.txt</solr.classpath.file>
    <!-- The class path of the nodes that the tests start. See solr-10/pom.xml for another. -->
    <node.classpath.file>${solr.classpath.file}</node.classpath.file>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.phrasemark</groupId>
      <artifactId>phrasemark-server</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- Solr brings its own Lucene. -->
        <exclusion>
          <groupId>org.apache.lucene</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-core</artifactId>
      <version>${solr.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Solr's classes carry these annotations, and the compiler wants to see them. -->
    <dependency>
      <groupId>com.github.stephenc.jcip</groupId>
      <artifactId>jcip-annotations</artifactId>
      <version>1.0-1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-test-framework</artifactId>
      <version>${solr.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The assembly below is the module's only jar, so nobody can install the wrong one. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <appendAssemblyId>false</appendAssemblyId>
              <descriptors>
                <descriptor>src/assembly/plugin.xml</descriptor>
              </descriptors>
              <archive>
                <manifest>
                  <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
                </manifest>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The soak test's driver, which all servers share. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../server/src/test/soak</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The class path of the servers that the tests start: Solr, without Phrasemark. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <excludeGroupIds>io.phrasemark,org.jspecify</excludeGroupIds>
              <outputFile>${solr.classpath.file}</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <systemPropertyVariables>
                <it.jar>${project.build.directory}/${project.build.finalName}.jar</it.jar>
                <it.classpath>${node.classpath.file}</it.classpath>
                <it.launcher>${project.build.testOutputDirectory}</it.launcher>
                <it.example>${project.basedir}/../../examples/solr</it.example>
                <it.work>${project.build.directory}/servers</it.work>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
