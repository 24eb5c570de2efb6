<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.machinami.ide.feature" label="Machinami IDE" version="0.1.0.qualifier" provider-name="Machinami">
  <description>The workbench.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires><import feature="org.machinami.core.feature"/></requires>
  <!-- Only roots and what no manifest asks for; p2 adds the dependencies. -->
  <plugin id="org.machinami.dsl.ui" version="0.0.0"/>
  <plugin id="org.machinami.ui" version="0.0.0"/>
  <plugin id="org.machinami.ui.gl" version="0.0.0"/>
  <plugin id="org.machinami.ui.map" version="0.0.0"/>
  <plugin id="org.machinami.ui.model" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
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
