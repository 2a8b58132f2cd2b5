<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this file must manage the chapters' versions and nothing else. -->
  <groupId>org.cookbook4j</groupId>
  <artifactId>cookbook-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <description>One version for all the chapters.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-common</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-text</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-files</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-time-money</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-shortcuts</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-searching-sorting</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-oop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-algorithms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-iterators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-decorators</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cookbook4j</groupId>
        <artifactId>cookbook-debugging-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
