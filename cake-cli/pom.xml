<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphcake</groupId>
    <artifactId>graphcake</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cake-cli</artifactId>
  <description>The command line.</description>

  <properties>
    <!-- The one module that may depend on every other, and on Logback. -->
    <enforcer.skip>true</enforcer.skip>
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
      <artifactId>cake-verify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-algorithms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
  </dependencies>
</project>
