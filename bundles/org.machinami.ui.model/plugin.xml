<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.machinami.ui.model.editor" name="Model Editor" extensions="citymodel" default="true"
        icon="platform:/plugin/org.machinami.ui/icons/cube.svg" class="org.machinami.ui.model.internal.ModelEditor"/>
  </extension>
  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
  </extension>
</plugin>
