<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.machinami.core.generators">
    <generator id="given" stage="terrain" description="The terrain that a test has made."
        class="org.machinami.roads.internal.TestTerrain"/>
  </extension>
</fragment>
