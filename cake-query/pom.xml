<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphcake</groupId>
    <artifactId>graphcake</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>cake-query</artifactId>
  <description>The Robertson-Webb oracle, in exact rationals or doubles.</description>

  <dependencies>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-model</artifactId>
    </dependency>
  </dependencies>
</project>
