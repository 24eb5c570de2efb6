<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.machinami.core.examples">
    <example id="town" path="town/town.city" needs="terrain"
        description="A whole town on real terrain."/>
    <example id="arterials" path="arterials/arterials.city" needs="terrain"
        description="Arterial roads on real terrain."/>
    <example id="buildings" path="buildings/buildings.city"
        description="The figures of Sakamaki et al."/>
    <example id="districts" path="districts/districts.city"
        description="The experiment of Okano et al."/>
    <example id="grid" path="grid/grid.city"
        description="A planned grid."/>
    <example id="growth" path="growth/growth.city"
        description="A town that grows year by year from one block."/>
    <example id="hilltown" path="hilltown/hilltown.city" needs="terrain"
        description="An organic hill town."/>
    <example id="mapped" path="mapped/mapped.city" needs="terrain"
        description="A town that starts from a map."/>
    <example id="metropolis" path="metropolis/metropolis.city" description="A city of 100,000 buildings."/>
    <example id="radial" path="radial/radial.city"
        description="A radial city."/>
    <example id="towns" path="towns/towns.city" needs="terrain"
        description="Three towns in a valley, with a boundary, a park, and a painted layer that says where roads should be dense."/>
    <example id="library" path="library/Village.java" description="The generators as a plain Java library."/>
    <example id="plugins" path="plugins/README.md" description="A whole plugin: streets from a tensor field."/>
  </extension>
</plugin>
