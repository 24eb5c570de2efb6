<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.machinami.feature" label="Machinami" version="0.1.0.qualifier">
  <!-- Only roots and what no manifest asks for; p2 adds the dependencies. -->
  <plugin id="org.machinami.buildings" version="0.0.0"/>
  <plugin id="org.machinami.cli" version="0.0.0"/>
  <plugin id="org.machinami.core" version="0.0.0"/>
  <plugin id="org.machinami.districts" version="0.0.0"/>
  <plugin id="org.machinami.dsl.ui" version="0.0.0"/>
  <plugin id="org.machinami.io.dem" version="0.0.0"/>
  <plugin id="org.machinami.io.geojson" version="0.0.0"/>
  <plugin id="org.machinami.io.mesh" version="0.0.0"/>
  <plugin id="org.machinami.map" version="0.0.0"/>
  <plugin id="org.machinami.metrics" version="0.0.0"/>
  <plugin id="org.machinami.roads" version="0.0.0"/>
  <plugin id="org.machinami.streets" version="0.0.0"/>
  <plugin id="org.machinami.terrain" version="0.0.0"/>
  <plugin id="org.machinami.traffic" version="0.0.0"/>
  <plugin id="org.machinami.ui" version="0.0.0"/>
  <plugin id="org.machinami.ui.gl" version="0.0.0"/>
  <plugin id="org.machinami.ui.map" version="0.0.0"/>
  <plugin id="org.machinami.ui.model" version="0.0.0"/>

  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.forms" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.ui.views" version="0.0.0"/>
  <plugin id="org.lwjgl.lwjgl.natives-linux" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.lwjgl.lwjgl.natives-windows" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.lwjgl.lwjgl.natives-macos-arm64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.lwjgl.lwjgl-opengl.natives-linux" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.lwjgl.lwjgl-opengl.natives-windows" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.lwjgl.lwjgl-opengl.natives-macos-arm64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
