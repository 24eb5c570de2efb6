<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="file" stage="terrain" description="Real terrain from an elevation file."
        class="org.machinami.terrain.internal.FileTerrain"/>
    <generator id="flat" stage="terrain" description="A level square of land."
        class="org.machinami.terrain.internal.FlatTerrain"/>
  </extension>
</plugin>
