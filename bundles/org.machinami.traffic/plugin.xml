<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="demand" stage="traffic" default="true"
        description="Ranks buildings and roads, and records the purposes of trips."
        class="org.machinami.traffic.demand.DemandTable"/>
  </extension>
  <extension point="org.machinami.core.routings">
    <routing id="direction" description="A sense of direction: the link that points most nearly at the destination."
        class="org.machinami.traffic.routing.SenseOfDirection"/>
    <routing id="shortest" description="The shortest time in empty streets."
        class="org.machinami.traffic.routing.ShortestTime"/>
  </extension>
  <extension point="org.machinami.core.libraries">
    <library id="std.traffic" path="std/traffic.city"/>
  </extension>
</plugin>
