<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.machinami.sdk.feature" label="Machinami SDK" version="0.1.0.qualifier" provider-name="Machinami">
  <description>The test kit, and the sources of the bundles that have an API.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires><import feature="org.machinami.ide.feature"/></requires>
  <!-- Only roots and what no manifest asks for; p2 adds the dependencies. -->
  <plugin id="org.machinami.testkit" version="0.0.0"/>
  <plugin id="org.machinami.core.source" version="0.0.0"/>
  <plugin id="org.machinami.dsl.source" version="0.0.0"/>
  <plugin id="org.machinami.geometry.source" version="0.0.0"/>
  <plugin id="org.machinami.lsystem.source" version="0.0.0"/>
  <plugin id="org.machinami.model.source" version="0.0.0"/>
  <plugin id="org.machinami.scene.source" version="0.0.0"/>
  <plugin id="org.machinami.testkit.source" version="0.0.0"/>
  <plugin id="org.machinami.ui.source" version="0.0.0"/>
</feature>
