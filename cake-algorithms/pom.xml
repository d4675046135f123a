<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphcake</groupId>
    <artifactId>graphcake</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>cake-algorithms</artifactId>
  <description>The algorithm SPI, its building blocks and every built-in algorithm.</description>

  <properties>
    <allowed.sibling>cake-query</allowed.sibling>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-query</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-verify</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Lets tests read the narration; silent otherwise. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
