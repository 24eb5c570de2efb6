<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.exporters">
    <exporter id="glb" default="true" description="city.glb: the city in 3D, as binary glTF"
        class="org.machinami.io.mesh.internal.GlbExporter"/>
    <exporter id="3dtiles" description="tileset.json and tiles/: the city as 3D Tiles"
        class="org.machinami.io.mesh.internal.TilesExporter"/>
    <exporter id="obj" description="city.obj and city.mtl: the city in 3D"
        class="org.machinami.io.mesh.internal.ObjExporter"/>
  </extension>
  <extension point="org.machinami.core.importers">
    <importer id="gltf" description="glTF 2" class="org.machinami.io.mesh.internal.GltfImporter"/>
    <importer id="obj" description="OBJ" class="org.machinami.io.mesh.internal.ObjImporter"/>
  </extension>
</plugin>
