<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.metrics">
    <metric id="network" class="org.machinami.metrics.internal.NetworkMetric"/>
  </extension>
</plugin>
