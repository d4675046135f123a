<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphcake</groupId>
    <artifactId>graphcake</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>cake-routes</artifactId>
  <description>Divides a network by the cost of each share's route, and finds the routes.</description>

  <properties>
    <allowed.sibling>cake-algorithms</allowed.sibling>
    <allowed.second.sibling>cake-query</allowed.second.sibling>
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
      <groupId>org.graphcake</groupId>
      <artifactId>cake-algorithms</artifactId>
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
  </dependencies>
</project>
