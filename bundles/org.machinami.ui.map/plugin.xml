<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.machinami.ui.map.view" name="Map" icon="platform:/plugin/org.machinami.ui/icons/machinami.svg"
        class="org.machinami.ui.map.internal.MapView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.machinami.ui.perspective">
      <viewShortcut id="org.machinami.ui.map.view"/>
    </perspectiveExtension>
  </extension>
</plugin>
