<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.machinami</groupId>
    <artifactId>machinami</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <compiler.prefs>${releng.dir}/compiler-tests.prefs</compiler.prefs>
  </properties>

  <modules>
    <module>org.machinami.map.tests</module>
    <module>org.machinami.model.tests</module>
    <module>org.machinami.terrain.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <configuration>
            <argLine>-Djava.awt.headless=true -XX:TieredStopAtLevel=1</argLine>
            <systemProperties>
              <machinami.root>${maven.multiModuleProjectDirectory}</machinami.root>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
