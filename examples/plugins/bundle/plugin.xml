<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.stages">
    <stage id="names" reads="roads" writes="tensor:name" description="The names of the streets."/>
  </extension>
  <extension point="org.machinami.core.generators">
    <generator id="strokes" stage="names" description="A name from a list for each stroke of roads."
        class="org.example.tensor.StreetNames"/>
    <generator id="tensor" stage="roads" description="Streets along the two directions of a tensor field."
        class="org.example.tensor.TensorStreets"/>
  </extension>
  <extension point="org.machinami.core.validators">
    <validator id="org.example.tensor.sharp" class="org.example.tensor.SharpJunctions"/>
  </extension>
  <extension point="org.machinami.core.functions">
    <functions id="org.example.tensor" class="org.example.tensor.FieldFunctions"/>
  </extension>
  <extension point="org.machinami.core.exporters">
    <exporter id="stl" description="buildings.stl: the buildings, for a 3D printer" class="org.example.tensor.StlExporter"/>
  </extension>
  <extension point="org.machinami.core.examples">
    <example id="tensor" path="rules/tensor.city" description="Streets from a tensor field."/>
  </extension>
</plugin>
