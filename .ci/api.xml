<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by .ci/api. Every jar is named by its path, so that no repository can supply one side for the other. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.graphcake.ci</groupId>
  <artifactId>api</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/release/cake-model.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/release/cake-query.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/release/cake-verify.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/release/cake-algorithms.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/release/cake-io.jar</path></file>
          </oldVersions>
          <newVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/today/cake-model.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/today/cake-query.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/today/cake-verify.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/today/cake-algorithms.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${basedir}/today/cake-io.jar</path></file>
          </newVersions>
          <!-- Each side's own runnable jar supplies the libraries that its classes extend. -->
          <oldClassPathDependencies>
            <dependency>
              <groupId>org.graphcake.ci</groupId>
              <artifactId>release</artifactId>
              <version>1</version>
              <scope>system</scope>
              <systemPath>${basedir}/release/cake-cli/target/cake.jar</systemPath>
            </dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency>
              <groupId>org.graphcake.ci</groupId>
              <artifactId>today</artifactId>
              <version>1</version>
              <scope>system</scope>
              <systemPath>${basedir}/today/cake-cli/target/cake.jar</systemPath>
            </dependency>
          </newClassPathDependencies>
          <parameter>
            <includes>
              <include>org.graphcake.model</include>
              <include>org.graphcake.query</include>
              <include>org.graphcake.verify</include>
              <include>org.graphcake.verify.conformance</include>
              <include>org.graphcake.verify.generate</include>
              <include>org.graphcake.algorithms</include>
              <include>org.graphcake.algorithms.blocks</include>
              <include>org.graphcake.algorithms.interval</include>
              <include>org.graphcake.io</include>
            </includes>
            <!-- The records in this interface are public by the language's rule, but no program can name the interface. -->
            <excludes>
              <exclude>org.graphcake.verify.conformance.Trial$*</exclude>
            </excludes>
            <includeExclusively>true</includeExclusively>
            <accessModifier>protected</accessModifier>
            <onlyModified>true</onlyModified>
            <skipPomModules>false</skipPomModules>
            <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
            <ignoreMissingNewVersion>false</ignoreMissingNewVersion>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
