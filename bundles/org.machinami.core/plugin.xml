<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="generators" name="Generators" schema="schema/generators.exsd"/>
  <extension-point id="validators" name="Validators" schema="schema/validators.exsd"/>
  <extension-point id="functions" name="Formula Functions" schema="schema/functions.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="metrics" name="Metrics" schema="schema/metrics.exsd"/>
  <extension-point id="routings" name="Routing Strategies" schema="schema/routings.exsd"/>
  <extension-point id="libraries" name="Libraries" schema="schema/libraries.exsd"/>
  <extension-point id="examples" name="Examples" schema="schema/examples.exsd"/>
</plugin>
