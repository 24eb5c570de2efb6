<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.machinami.core.feature" label="Machinami Core" version="0.1.0.qualifier" provider-name="Machinami">
  <description>The generators and the command line. It needs no display.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <!-- Only roots and what no manifest asks for; p2 adds the dependencies. -->
  <plugin id="org.machinami.examples" version="0.0.0"/>
  <plugin id="org.machinami.buildings" version="0.0.0"/>
  <plugin id="org.machinami.cli" version="0.0.0"/>
  <plugin id="org.machinami.core" version="0.0.0"/>
  <plugin id="org.machinami.districts" version="0.0.0"/>
  <plugin id="org.machinami.io.dem" version="0.0.0"/>
  <plugin id="org.machinami.io.geojson" version="0.0.0"/>
  <plugin id="org.machinami.io.mesh" version="0.0.0"/>
  <plugin id="org.machinami.io.osm" version="0.0.0"/>
  <plugin id="org.machinami.io.gis" version="0.0.0"/>
  <plugin id="org.machinami.map" version="0.0.0"/>
  <plugin id="org.machinami.metrics" version="0.0.0"/>
  <plugin id="org.machinami.roads" version="0.0.0"/>
  <plugin id="org.machinami.streets" version="0.0.0"/>
  <plugin id="org.machinami.terrain" version="0.0.0"/>
  <plugin id="org.machinami.traffic" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
</feature>
