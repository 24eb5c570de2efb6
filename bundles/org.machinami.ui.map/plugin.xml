<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.machinami.ui.map.view" name="Map" icon="platform:/plugin/org.machinami.ui/icons/machinami.svg"
        category="org.machinami.ui.views" class="org.machinami.ui.map.internal.MapView"/>
  </extension>
<extension point="org.machinami.ui.mapLayers">
    <layer id="ease" name="Ease Vectors" class="org.machinami.ui.map.internal.EaseVectors"/>
    <layer id="fields" name="Road Fields" class="org.machinami.ui.map.internal.RoadFields"/>
    <layer id="growth" name="Development Field" class="org.machinami.ui.map.internal.DevelopmentField"/>
  </extension>
</plugin>
