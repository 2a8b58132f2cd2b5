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
  <name>Cookbook BOM</name>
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

  <profiles>
    <profile>
      <!-- The root pom's profile of this name, which is not inherited here. -->
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.7.0</version>
            <executions>
              <execution>
                <id>owners-choices</id>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <rules>
                    <requireProperty>
                      <property>project.url</property>
                      <message>tools/bom/pom.xml lacks the project's address: add &lt;url&gt;</message>
                    </requireProperty>
                    <requireProperty>
                      <property>project.licenses[0].name</property>
                      <message>tools/bom/pom.xml lacks the licence's name: add &lt;licenses&gt;</message>
                    </requireProperty>
                    <requireProperty>
                      <property>project.licenses[0].url</property>
                      <message>tools/bom/pom.xml lacks the licence's address: add &lt;url&gt; to the &lt;license&gt;</message>
                    </requireProperty>
                    <requireProperty>
                      <property>project.developers[0].name</property>
                      <message>tools/bom/pom.xml lacks a developer's name: add &lt;developers&gt;</message>
                    </requireProperty>
                    <requireProperty>
                      <property>project.scm.url</property>
                      <message>tools/bom/pom.xml lacks the repository's page: add &lt;url&gt; to &lt;scm&gt;</message>
                    </requireProperty>
                    <requireProperty>
                      <property>project.scm.connection</property>
                      <message>tools/bom/pom.xml lacks the repository's address: add &lt;connection&gt; to &lt;scm&gt;</message>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals><goal>sign</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.sonatype.central</groupId>
            <artifactId>central-publishing-maven-plugin</artifactId>
            <version>0.12.0</version>
            <extensions>true</extensions>
            <configuration>
              <excludeArtifacts>
                <artifact>cookbook-acceptance</artifact>
                <artifact>cookbook-architecture</artifact>
                <artifact>cookbook-benchmarks</artifact>
                <artifact>cookbook-cli</artifact>
                <artifact>cookbook-manual</artifact>
                <artifact>cookbook-site</artifact>
                <artifact>cookbook-testing</artifact>
              </excludeArtifacts>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
