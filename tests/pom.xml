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
    <!-- Most tests end before the optimising compiler would pay off. -->
    <test.jvm>-XX:TieredStopAtLevel=1</test.jvm>
    <jacoco.version>0.8.13</jacoco.version>
  </properties>

  <modules>
    <module>org.machinami.buildings.tests</module>
    <module>org.machinami.cli.tests</module>
    <module>org.machinami.core.tests</module>
    <module>org.machinami.districts.tests</module>
    <module>org.machinami.dsl.ide.tests</module>
    <module>org.machinami.dsl.tests</module>
    <module>org.machinami.geometry.tests</module>
    <module>org.machinami.io.dem.tests</module>
    <module>org.machinami.io.geojson.tests</module>
    <module>org.machinami.io.gis.tests</module>
    <module>org.machinami.io.mesh.tests</module>
    <module>org.machinami.io.osm.tests</module>
    <module>org.machinami.lsystem.tests</module>
    <module>org.machinami.map.tests</module>
    <module>org.machinami.metrics.tests</module>
    <module>org.machinami.model.tests</module>
    <module>org.machinami.plugins.tests</module>
    <module>org.machinami.registry.tests</module>
    <module>org.machinami.roads.tests</module>
    <module>org.machinami.scene.tests</module>
    <module>org.machinami.streets.tests</module>
    <module>org.machinami.terrain.tests</module>
    <module>org.machinami.testkit.tests</module>
    <module>org.machinami.traffic.tests</module>
    <module>org.machinami.ui.gl.tests</module>
    <module>org.machinami.ui.tests</module>
    <module>architecture</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>${jacoco.version}</version>
        <executions>
          <execution>
            <goals><goal>prepare-agent</goal></goals>
            <configuration>
              <includes><include>org.machinami.*</include></includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <configuration>
            <!-- A damaged file must be refused within a small heap. -->
            <argLine>-Djava.awt.headless=true -Xmx1g ${test.jvm} ${tycho.testArgLine}</argLine>
            <systemProperties>
              <machinami.root>${maven.multiModuleProjectDirectory}</machinami.root>
              <machinami.data>${machinami.data}</machinami.data>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
