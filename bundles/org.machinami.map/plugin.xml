<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.exporters">
    <exporter id="png" default="true" description="map.png: the roads on shaded relief"
        class="org.machinami.map.internal.sheet.PngExporter"/>
    <exporter id="gif" description="growth.gif: the map year by year"
        class="org.machinami.map.internal.sheet.GifExporter"/>
  </extension>
</plugin>
