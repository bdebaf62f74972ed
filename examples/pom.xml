<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.kasen</groupId>
    <artifactId>kasen-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kasen-examples</artifactId>
  <name>Kasen examples</name>
  <description>Runnable designs and benchmarks; not published.</description>

  <dependencies>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-dams</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-levees</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-revetments</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-sluices</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-temporary-works</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <!-- No other module builds beside this one, so its tests take both cores. -->
    <forkCount>2</forkCount>
    <excludedGroups>browser</excludedGroups>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <mutation.skip>true</mutation.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/kasen-all.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.kasen.examples.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>io.kasen.examples.Main</mainClass>
                  <arguments>
                    <argument>sabo-dam</argument>
                    <argument>${maven.multiModuleProjectDirectory}/target/reports</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Adds the test that lays a report out in headless Chromium. -->
      <id>browser</id>
      <properties>
        <excludedGroups>nothing</excludedGroups>
      </properties>
    </profile>
  </profiles>
</project>
