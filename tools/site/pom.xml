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

  <artifactId>cookbook-site</artifactId>
  <name>Cookbook site</name>
  <description>Builds the manual and one Javadoc for all chapters into target/site at the root.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <root>${project.basedir}/../..</root>
    <site>${root}/target/site</site>
    <pages>${project.build.directory}/pages</pages>
    <theme>${project.basedir}/src/main/theme</theme>
  </properties>

  <dependencies>
    <dependency>
      <!-- It brings every chapter and optional library, which Javadoc needs to see. -->
      <groupId>org.cookbook4j</groupId>
      <artifactId>cookbook-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- It colours the code. The script's first lines carry its credit and licence. -->
      <groupId>org.webjars</groupId>
      <artifactId>highlightjs</artifactId>
      <version>11.11.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>gather</id>
            <phase>process-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${site}"/>
                <delete dir="${pages}"/>
                <copy todir="${pages}">
                  <fileset dir="${root}" includes="*.md,*/README.md,docs/*.md"/>
                </copy>
                <copy file="${root}/README.md" tofile="${pages}/index.md"/>
                <!-- A link into the Javadoc works only on the site, so the pages get it here. -->
                <replaceregexp encoding="UTF-8" match="The\smodule\sis\s`org\.cookbook4j\.(\w+)`"
                               replace="\0 ([Javadoc](../api/org/cookbook4j/\1/package-summary.html))">
                  <fileset dir="${pages}" includes="*/README.md"/>
                </replaceregexp>
                <copy todir="${site}">
                  <fileset dir="${theme}" includes="*.css,*.js"/>
                  <fileset dir="${root}"
                           includes="docs/examples/**,*/src/test/resources/*/version-*,tools/*/pom.xml,tools/holidays/generate.py,
                                     files/src/test/resources/cases/number-formats.tsv,
                                     time-money/src/main/**/dates.grammar,time-money/src/main/**/any.words"/>
                </copy>
                <unzip src="${org.webjars:highlightjs:jar}" dest="${site}">
                  <patternset includes="**/highlight.min.js"/>
                  <mapper type="flatten"/>
                </unzip>
                <javadoc destdir="${site}/api" classpathref="maven.test.classpath" failonerror="true"
                         encoding="UTF-8" docencoding="UTF-8" locale="en" useexternalfile="true"
                         windowtitle="Cookbook" doctitle="Cookbook ${project.version}">
                  <sourcefiles>
                    <fileset dir="${root}" includes="*/src/main/java/org/cookbook4j/*/*.java" excludes="common/**"/>
                  </sourcefiles>
                  <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1"/>
                  <arg line="--add-stylesheet '${theme}/api/additions.css'"/>
                  <arg value="-header"/>
                  <arg value="&lt;a href='{@docRoot}/../index.html'&gt;Manual&lt;/a&gt;"/>
                </javadoc>
                <!-- Each package leads back to its chapter. Three are named otherwise than their folders. -->
                <replaceregexp encoding="UTF-8" match="&lt;h1[^&gt;]*&gt;Package org\.cookbook4j\.(\w+)&lt;/h1&gt;"
                               replace="\0&lt;p&gt;&lt;a href='../../../../\1/README.html'&gt;The manual has the recipes of this chapter.&lt;/a&gt;&lt;/p&gt;">
                  <fileset dir="${site}/api" includes="**/package-summary.html"/>
                </replaceregexp>
                <replace dir="${site}/api" includes="**/package-summary.html" encoding="UTF-8">
                  <replacefilter token="/timemoney/README" value="/time-money/README"/>
                  <replacefilter token="/sorting/README" value="/searching-sorting/README"/>
                  <replacefilter token="/debugging/README" value="/debugging-testing/README"/>
                </replace>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.ruleoftech</groupId>
        <artifactId>markdown-page-generator-plugin</artifactId>
        <version>2.5.2</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals><goal>generate</goal></goals>
            <configuration>
              <inputDirectory>${pages}</inputDirectory>
              <outputDirectory>${site}</outputDirectory>
              <headerHtmlFile>${theme}/header.html</headerHtmlFile>
              <footerHtmlFile>${theme}/footer.html</footerHtmlFile>
              <recursiveInput>true</recursiveInput>
              <transformRelativeMarkdownLinks>true</transformRelativeMarkdownLinks>
              <pegdownExtensions>TABLES,FENCED_CODE_BLOCKS,EXTANCHORLINKS</pegdownExtensions>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>${skip.empty.jar}</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
