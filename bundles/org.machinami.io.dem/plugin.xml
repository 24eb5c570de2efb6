<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.importers">
    <importer id="asc" description="Esri ASCII grid" class="org.machinami.io.dem.internal.AsciiGridImporter"/>
    <importer id="geotiff" description="GeoTIFF" class="org.machinami.io.dem.internal.GeoTiffImporter"/>
  </extension>
</plugin>
