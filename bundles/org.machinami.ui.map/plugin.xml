<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.machinami.ui.map.view" name="Map" icon="platform:/plugin/org.machinami.ui/icons/machinami.svg"
        category="org.machinami.ui.views" class="org.machinami.ui.map.internal.MapView"/>
  </extension>
</plugin>
