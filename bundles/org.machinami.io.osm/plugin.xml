<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.importers">
    <importer id="osm" description="OpenStreetMap XML or PBF" class="org.machinami.io.osm.internal.OsmRoadImporter"/>
    <importer id="osm-buildings" description="OpenStreetMap XML or PBF"
        class="org.machinami.io.osm.internal.OsmBuildingImporter"/>
  </extension>
  <extension point="org.machinami.core.exporters">
    <exporter id="osm" description="city.osm: roads and buildings as OpenStreetMap XML"
        class="org.machinami.io.osm.internal.OsmExporter"/>
  </extension>
</plugin>
