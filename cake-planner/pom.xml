<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graphcake</groupId>
    <artifactId>graphcake</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>cake-planner</artifactId>
  <description>One request in, one verified result out: what every front end calls.</description>

  <properties>
    <!-- Every library. The front ends depend on this module, so Maven itself refuses those. -->
    <allowed.sibling>*</allowed.sibling>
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
      <artifactId>cake-routes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphcake</groupId>
      <artifactId>cake-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <!-- Like cake-io, which it needs, it has no module descriptor. -->
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifestEntries>
                <Automatic-Module-Name>org.graphcake.planner</Automatic-Module-Name>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <legacyMode>true</legacyMode>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
