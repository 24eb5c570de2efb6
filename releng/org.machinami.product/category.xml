<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.machinami.core.feature"><category name="machinami"/></feature>
  <feature id="org.machinami.ide.feature"><category name="machinami"/></feature>
  <feature id="org.machinami.sdk.feature"><category name="machinami"/></feature>
  <category-def name="machinami" label="Machinami"/>
</site>
