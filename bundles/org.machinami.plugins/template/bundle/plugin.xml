<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="sampleGrid" stage="roads" description="A grid whose corners are shaken."
        class="org.example.sample.ShakenGrid"/>
  </extension>
  <extension point="org.machinami.core.validators">
    <validator id="org.example.sample.steep" class="org.example.sample.SteepRoads"/>
  </extension>
</plugin>
