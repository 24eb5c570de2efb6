<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Machinami" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Machinami"/>
      <property name="aboutText" value="Machinami grows virtual cities from rules."/>
      <property name="windowImages" value="icons/machinami.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.machinami.ui.perspective" name="City" icon="icons/machinami.svg"
        class="org.machinami.ui.internal.CityPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.machinami.ui.internal.FirstStart"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.machinami.ui.run" name="Run" description="Generate the city of the rule file"
        defaultHandler="org.machinami.ui.internal.RunHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.machinami.ui.run" icon="icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.machinami.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.machinami.ui.city" label="City" mnemonic="C">
        <command commandId="org.machinami.ui.run" mnemonic="R"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.machinami.ui.toolbar" label="City">
        <command commandId="org.machinami.ui.run" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
