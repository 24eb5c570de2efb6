<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="stages" name="Stages" schema="schema/stages.exsd"/>
  <extension-point id="generators" name="Generators" schema="schema/generators.exsd"/>
  <extension-point id="validators" name="Validators" schema="schema/validators.exsd"/>
  <extension-point id="functions" name="Formula Functions" schema="schema/functions.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="metrics" name="Metrics" schema="schema/metrics.exsd"/>
  <extension-point id="routings" name="Routing Strategies" schema="schema/routings.exsd"/>
  <extension-point id="libraries" name="Libraries" schema="schema/libraries.exsd"/>
  <extension-point id="examples" name="Examples" schema="schema/examples.exsd"/>

  <extension point="org.machinami.core.stages">
    <stage id="terrain" writes="terrain" description="The ground and its water, with the centres and zones."/>
    <stage id="roads" reads="terrain" writes="roads blocks" description="The roads, and the blocks between them."/>
    <stage id="streets" reads="terrain roads" writes="sections driving" reportedWith="roads"
        description="The lanes and pavements of each road."/>
    <stage id="districts" reads="terrain roads blocks" writes="plans" description="What each block is meant for."/>
    <stage id="buildings" reads="terrain roads blocks plans" writes="buildings" description="Lots and buildings."/>
    <stage id="traffic" reads="terrain roads blocks sections driving buildings" writes="demand"
        reportedWith="buildings" description="Why people travel, and where to."/>
  </extension>
</plugin>
