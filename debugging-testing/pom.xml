<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cookbook4j</groupId>
    <artifactId>cookbook-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>cookbook-debugging-testing</artifactId>
  <name>Cookbook debugging-testing</name>
  <description>Doctest, frozen behaviour, timing, memory checks and post-mortem debugging.</description>

  <dependencies>
    <dependency>
      <groupId>org.cookbook4j</groupId>
      <artifactId>cookbook-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
