<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.example.tensor.rose" name="Street Directions" category="org.machinami.ui.views"
        class="org.example.tensor.ui.RoseView"/>
  </extension>
  <extension point="org.machinami.ui.mapLayers">
    <layer id="tensor" name="Tensor Field" class="org.example.tensor.ui.FieldLayer"/>
  </extension>
</plugin>
