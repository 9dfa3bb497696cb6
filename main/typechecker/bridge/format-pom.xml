<?xml version="1.0" encoding="UTF-8"?>
<!-- Formats the bridge's Scala. It stands apart from pom.xml, since a change to that file rebuilds every bridge. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>typetutor</groupId>
  <artifactId>bridge-format</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <!-- Spotless notes here which files it has already seen. -->
    <directory>${project.basedir}/../../../dist/scalafmt</directory>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <lineEndings>UNIX</lineEndings>
          <scala>
            <includes><include>**/*.scala</include></includes>
            <scalafmt>
              <version>3.10.2</version>
              <file>${project.basedir}/.scalafmt.conf</file>
            </scalafmt>
          </scala>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
