<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="mapLayers" name="Map Layers" schema="schema/mapLayers.exsd"/>

  <extension id="ide" point="org.eclipse.core.runtime.applications">
    <application><run class="org.machinami.ui.internal.Ide"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Machinami" application="org.machinami.ui.ide">
      <property name="appName" value="Machinami"/>
      <property name="aboutText" value="Machinami grows virtual cities from rules.&#10;&#10;It is under the Eclipse Public License 2.0. Installation Details has the versions."/>
      <property name="windowImages" value="icons/machinami.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.machinami.ui.perspective" name="City" icon="icons/machinami.svg"
        class="org.machinami.ui.shared.CityPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.machinami.ui.views" name="Machinami"/>
    <view id="org.machinami.ui.parameters" name="Parameters" icon="icons/parameters.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.live.ParametersView"/>
    <view id="org.machinami.ui.why" name="Why" icon="icons/why.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.live.WhyView"/>
    <view id="org.machinami.ui.derivation" name="Derivation" icon="icons/derivation.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.live.DerivationView"/>
    <view id="org.machinami.ui.building" name="Building" icon="icons/building.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.live.BuildingView"/>
    <view id="org.machinami.ui.traffic" name="Traffic" icon="icons/traffic.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.traffic.TrafficView"/>
    <view id="org.machinami.ui.site" name="Site" icon="icons/site.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.traffic.SiteView"/>
    <view id="org.machinami.ui.experiment" name="Experiment" icon="icons/experiment.svg"
        category="org.machinami.ui.views" class="org.machinami.ui.experiments.ExperimentView"/>
    <view id="org.machinami.ui.metrics" name="Metrics" icon="icons/metrics.svg" category="org.machinami.ui.views"
        class="org.machinami.ui.live.MetricsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.machinami.ui.welcome" name="Welcome" icon="icons/machinami.svg"
        class="org.machinami.ui.internal.WelcomePage"/>
    <editor id="org.machinami.ui.manual" name="Manual" icon="icons/manual.svg"
        class="org.machinami.ui.internal.ManualPage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.machinami.ui.newPlugin" name="Plugin Project" icon="icons/machinami.svg"
        class="org.machinami.ui.internal.NewPluginWizard"/>
    <wizard id="org.machinami.ui.newProject" name="City Project" icon="icons/machinami.svg" project="true"
        class="org.machinami.ui.internal.NewCityWizard"/>
  </extension>

  <!-- The explorer and the editors need these bundles, but users need none of their menus, wizards and pages. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.machinami.ui.unrelated" name="Unrelated platform features">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.machinami.ui.unrelated"
        pattern="org\.eclipse\.(team|compare|debug|ltk\.ui\.refactoring/.*[wW]izard|ui\.genericeditor).*"/>
    <activityPatternBinding activityId="org.machinami.ui.unrelated"
        pattern="org\.eclipse\.ui\..*/.*(Bookmark|Task|BuildOrder|Spelling|QuickDiff|Natures|Perspectives|Startup).*"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.machinami.ui.run" name="Run" description="Generate the city from the start, and write its files"
        defaultHandler="org.machinami.ui.shared.RunHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.machinami.ui.run" icon="icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.machinami.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
