<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.functions">
    <functions id="mathematics" class="org.machinami.dsl.internal.Mathematics"/>
  </extension>
</plugin>
