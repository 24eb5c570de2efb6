<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.exporters">
    <exporter id="model" default="true" description="city.citymodel: the whole city"
        class="org.machinami.pipeline.ModelExporter"/>
  </extension>
  <extension point="org.machinami.core.importers">
    <importer id="model" description="a .citymodel" class="org.machinami.pipeline.ModelImporter"/>
  </extension>
  <extension point="org.machinami.core.libraries">
    <library id="std.blocks" path="std/blocks.city"/>
  </extension>
</plugin>
