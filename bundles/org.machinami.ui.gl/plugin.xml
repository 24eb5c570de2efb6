<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.machinami.ui.gl.view" name="3D" icon="platform:/plugin/org.machinami.ui/icons/cube.svg"
        category="org.machinami.ui.views" class="org.machinami.ui.gl.internal.SceneView"/>
  </extension>
</plugin>
