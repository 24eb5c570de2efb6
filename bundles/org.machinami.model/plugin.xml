<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:machinami:city" class="org.machinami.model.city.CityPackage" genModel="model/city.genmodel"/>
  </extension>
</plugin>
