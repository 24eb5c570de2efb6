<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="file" stage="terrain" default="true" description="Real terrain from an elevation file."
        class="org.machinami.terrain.internal.FileTerrain"/>
    <generator id="flat" stage="terrain" description="A level square of land."
        class="org.machinami.terrain.internal.FlatTerrain"/>
    <generator id="coast" stage="terrain" description="An invented coast: a bay and its plain, between hills."
        class="org.machinami.terrain.internal.CoastTerrain"/>
    <generator id="valley" stage="terrain" description="An invented valley: a river and its plain, between two ranges."
        class="org.machinami.terrain.internal.ValleyTerrain"/>
    <generator id="island" stage="terrain" description="An invented island, with hills and a coastal plain."
        class="org.machinami.terrain.internal.IslandTerrain"/>
  </extension>
</plugin>
