<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.exporters">
    <exporter id="geojson" default="true" description="roads, blocks, lots and buildings as GeoJSON"
        class="org.machinami.io.geojson.internal.GeoJsonExporter"/>
  </extension>
  <extension point="org.machinami.core.importers">
    <importer id="geojson" description="GeoJSON" class="org.machinami.io.geojson.internal.GeoJsonImporter"/>
    <importer id="geojson-areas" description="GeoJSON" class="org.machinami.io.geojson.internal.AreaImporter"/>
    <importer id="geojson-buildings" description="GeoJSON"
        class="org.machinami.io.geojson.internal.FootprintImporter"/>
  </extension>
</plugin>
