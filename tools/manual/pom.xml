<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cookbook4j</groupId>
    <artifactId>cookbook-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cookbook-manual</artifactId>
  <name>Cookbook manual tests</name>
  <description>Tests the manual's indexes, and runs one chapter's examples with no other chapter.</description>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- These sources are borrowed, so that one chapter's build needs no other. Their own modules lint them. -->
            <id>borrowed</id>
            <phase>process-sources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <proc>none</proc>
              <!-- The roots lie below module-info.java, which javac would otherwise find. -->
              <compileSourceRoots>
                <root>${project.basedir}/../../common/src/main/java/org/cookbook4j</root>
                <root>${project.basedir}/../../debugging-testing/src/main/java/org/cookbook4j</root>
                <root>${project.basedir}/../cli/src/main/java/org/cookbook4j</root>
              </compileSourceRoots>
              <includes>
                <include>common/*.java</include>
                <include>debugging/Doctest*.java</include>
                <include>debugging/doctest/**</include>
                <include>debugging/fragment/**</include>
                <include>debugging/launch/**</include>
                <include>debugging/shell/**</include>
                <include>debugging/syntax/**</include>
                <include>cli/recipes/Recipe.java</include>
                <include>cli/recipes/Counterparts.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
