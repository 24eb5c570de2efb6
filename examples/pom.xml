<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.machinami</groupId>
    <artifactId>machinami</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.machinami.examples</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- Java that no bundle compiles is held to the same style. -->
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories>
            <dir>${project.basedir}</dir>
            <dir>${project.basedir}/../bundles/org.machinami.plugins/template</dir>
            <dir>${project.basedir}/../benchmarks</dir>
          </sourceDirectories>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
