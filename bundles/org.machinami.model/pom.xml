<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.machinami</groupId>
    <artifactId>machinami</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.machinami.model</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <!-- Build order only (matters for -am and -T): the generator writes src-gen. -->
    <dependency>
      <groupId>org.machinami</groupId>
      <artifactId>org.machinami.generator</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
