<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.generators">
    <generator id="sections" stage="streets" default="true" description="Gives every road a cross-section from a table."
        class="org.machinami.streets.internal.StreetSections"/>
  </extension>
  <extension point="org.machinami.core.libraries">
    <library id="std.streets" path="std/streets.city"/>
  </extension>
</plugin>
