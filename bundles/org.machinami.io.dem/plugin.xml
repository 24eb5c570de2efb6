<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.importers">
    <importer id="asc" description="Esri ASCII grid" class="org.machinami.io.dem.internal.AsciiGridImporter"/>
    <importer id="geotiff" description="GeoTIFF" class="org.machinami.io.dem.internal.GeoTiffImporter"/>
    <importer id="gml" description="GSI GML" class="org.machinami.io.dem.internal.GmlImporter"/>
    <importer id="gsi-text" description="GSI text tile" class="org.machinami.io.dem.internal.TextTileImporter"/>
    <importer id="hgt" description="SRTM .hgt" class="org.machinami.io.dem.internal.HgtImporter"/>
    <importer id="mem" description="GSI .mem" class="org.machinami.io.dem.internal.MeshImporter"/>
    <importer id="png" description="PNG heightmap or tile" class="org.machinami.io.dem.internal.PngImporter"/>
    <importer id="xyz" description="XYZ or CSV" class="org.machinami.io.dem.internal.XyzImporter"/>
    <importer id="archive" description="a folder or a zip file of these"
        class="org.machinami.io.dem.internal.MosaicImporter"/>
  </extension>
</plugin>
