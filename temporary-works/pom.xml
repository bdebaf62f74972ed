<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.kasen</groupId>
    <artifactId>kasen-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>kasen-temporary-works</artifactId>
  <name>Kasen temporary works</name>
  <description>Cofferdams, earth retaining, dewatering, trestles and earthworks.</description>

  <dependencies>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kasen</groupId>
      <artifactId>kasen-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
