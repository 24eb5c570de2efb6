<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="lsystem" stage="roads" default="true"
        description="Grows roads from each centre by rewriting a grammar."
        class="org.machinami.roads.internal.RoadGrowth"/>
    <generator id="growth" stage="roads" description="Grows roads and blocks year by year, by a grammar and an automaton."
        class="org.machinami.roads.internal.YearlyGrowth"/>
  </extension>
  <extension point="org.machinami.core.validators">
    <validator id="roads" class="org.machinami.roads.internal.RoadValidator"/>
  </extension>
  <extension point="org.machinami.core.libraries">
    <library id="std.arterials" path="std/arterials.city"/>
    <library id="std.growth" path="std/growth.city"/>
    <library id="std.landuse" path="std/landuse.city"/>
    <library id="std.routes" path="std/routes.city"/>
    <library id="std.terrain" path="std/terrain.city"/>
  </extension>
</plugin>
