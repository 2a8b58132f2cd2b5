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

  <artifactId>cookbook-acceptance</artifactId>
  <name>Cookbook acceptance tests</name>
  <description>Runs the docs' examples, outside consumers and the packaged command.</description>

  <dependencies>
    <dependency>
      <groupId>org.cookbook4j</groupId>
      <artifactId>cookbook-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cookbook4j</groupId>
      <artifactId>cookbook-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Flink's Kryo. Objenesis comes with Mockito. -->
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>org.objenesis</groupId><artifactId>objenesis</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- Spark's Kryo. It has the same classes, so a child JVM gets one of the two. -->
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo-shaded</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <excludedGroups>production</excludedGroups>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>${skip.empty.jar}</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <cookbook.version>${project.version}</cookbook.version>
            <maven.home>${maven.home}</maven.home>
            <maven.repository>${settings.localRepository}</maven.repository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <!-- These tests need the other modules' jars, which the test phase does not make. -->
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Adds the tests that download and run Spark, Hibernate and the oldest version of each library. -->
      <id>production</id>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
