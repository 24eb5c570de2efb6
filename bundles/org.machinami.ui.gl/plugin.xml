<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.machinami.ui.gl.view" name="3D" icon="platform:/plugin/org.machinami.ui/icons/cube.svg"
        class="org.machinami.ui.gl.internal.SceneView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.machinami.ui.perspective">
      <viewShortcut id="org.machinami.ui.gl.view"/>
    </perspectiveExtension>
  </extension>
</plugin>
