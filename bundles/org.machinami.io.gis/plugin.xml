<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.exporters">
    <exporter id="cityjson" description="city.city.json: buildings and roads as CityJSON 2.0"
        class="org.machinami.io.gis.internal.CityJsonExporter"/>
    <exporter id="gpkg" description="city.gpkg: roads, blocks, lots and buildings as a GeoPackage"
        class="org.machinami.io.gis.internal.GeoPackageExporter"/>
    <exporter id="graphml" description="roads.graphml: the street graph, as OSMnx saves one"
        class="org.machinami.io.gis.internal.GraphMlExporter"/>
    <exporter id="svg" description="map.svg: the plan, in layers" class="org.machinami.io.gis.internal.SvgExporter"/>
    <exporter id="geotiff" description="terrain.tif: the graded terrain"
        class="org.machinami.io.gis.internal.GeoTiffExporter"/>
    <exporter id="heightmap" description="terrain.png: the graded terrain in 16 bits"
        class="org.machinami.io.gis.internal.HeightmapExporter"/>
  </extension>
</plugin>
