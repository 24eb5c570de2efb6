<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="local" stage="districts" default="true"
        description="Shares the blocks out among the uses, and finds their genes by local search."
        class="org.machinami.districts.internal.LocalDistricts"/>
    <generator id="genetic" stage="districts" description="Finds the blocks' genes by a genetic algorithm."
        class="org.machinami.districts.internal.GeneticDistricts"/>
  </extension>
  <extension point="org.machinami.core.libraries">
    <library id="std.districts" path="std/districts.city"/>
  </extension>
</plugin>
