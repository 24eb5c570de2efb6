<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="lots" stage="buildings" default="true"
        description="Cuts the planned blocks into lots and builds on them, year by year."
        class="org.machinami.buildings.internal.LotBuildings"/>
    <generator id="catalogue" stage="buildings" description="Shows each type of a table once, along one street."
        class="org.machinami.buildings.internal.Catalogue"/>
  </extension>
  <extension point="org.machinami.core.validators">
    <validator id="buildings" class="org.machinami.buildings.internal.BuildingValidator"/>
  </extension>
  <extension point="org.machinami.core.libraries">
    <library id="std.buildings" path="std/buildings.city"/>
  </extension>
</plugin>
