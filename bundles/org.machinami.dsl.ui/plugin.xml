<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.machinami.dsl.ui.rules" name="City Rules" base-type="org.eclipse.core.runtime.text"
        file-extensions="city" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.machinami.dsl.ui.editor" name="Rule Editor" icon="icons/rules.svg" default="true"
        class="org.machinami.dsl.ui.editor.RuleEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.machinami.dsl.ui.rules"/>
    </editor>
  </extension>

  <extension id="problem" name="Rule Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="runProblem" name="Generation Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.machinami.dsl.ui.problem" class="org.machinami.dsl.ui.editor.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.machinami.dsl.ui.scope" name="Editing Rules" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.machinami.dsl.ui.definition" name="Go to Definition"
        defaultHandler="org.machinami.dsl.ui.editor.RuleCommands"/>
    <command id="org.machinami.dsl.ui.references" name="Find References"
        defaultHandler="org.machinami.dsl.ui.editor.RuleCommands"/>
    <command id="org.machinami.dsl.ui.rename" name="Rename"
        defaultHandler="org.machinami.dsl.ui.editor.RuleCommands"/>
    <command id="org.machinami.dsl.ui.format" name="Format"
        defaultHandler="org.machinami.dsl.ui.editor.RuleCommands"/>
    <command id="org.machinami.dsl.ui.comment" name="Toggle Comment"
        defaultHandler="org.machinami.dsl.ui.editor.RuleCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.machinami.dsl.ui.definition" sequence="F3" contextId="org.machinami.dsl.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.machinami.dsl.ui.references" sequence="M1+M2+G" contextId="org.machinami.dsl.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.machinami.dsl.ui.rename" sequence="F2" contextId="org.machinami.dsl.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.machinami.dsl.ui.format" sequence="M1+M2+F" contextId="org.machinami.dsl.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.machinami.dsl.ui.comment" sequence="M1+/" contextId="org.machinami.dsl.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.machinami.ui.source">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
      <command commandId="org.machinami.dsl.ui.definition" label="Go to Definition"/>
      <command commandId="org.machinami.dsl.ui.references" label="Find References"/>
      <command commandId="org.machinami.dsl.ui.rename" label="Rename..."/>
      <command commandId="org.machinami.dsl.ui.format" label="Format"/>
      <command commandId="org.machinami.dsl.ui.comment" label="Toggle Comment"/>
    </menuContribution>
    <menuContribution locationURI="popup:#RuleEditorContext?after=group.edit">
      <command commandId="org.machinami.dsl.ui.definition" label="Go to Definition"/>
      <command commandId="org.machinami.dsl.ui.references" label="Find References"/>
      <command commandId="org.machinami.dsl.ui.rename" label="Rename..."/>
      <command commandId="org.machinami.dsl.ui.format" label="Format"/>
      <command commandId="org.machinami.dsl.ui.comment" label="Toggle Comment"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.machinami.dsl.ui.light" label="City Rules on a Light Background"/>
    <themeElementCategory id="org.machinami.dsl.ui.dark" label="City Rules on a Dark Background"/>
    <colorDefinition id="org.machinami.dsl.ui.KEYWORD" label="Keyword" value="127,0,85"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.KEYWORD.dark" label="Keyword" value="232,146,200"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.COMMENT" label="Comment" value="96,120,96"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.COMMENT.dark" label="Comment" value="140,160,140"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.DOCUMENTATION" label="Documentation" value="63,95,191"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.DOCUMENTATION.dark" label="Documentation" value="140,165,230"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.TEXT" label="Text" value="6,125,23"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.TEXT.dark" label="Text" value="150,205,130"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.QUANTITY" label="Number" value="23,80,235"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.QUANTITY.dark" label="Number" value="120,180,255"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.RULE_NAME" label="Rule name" value="0,98,122"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.RULE_NAME.dark" label="Rule name" value="90,205,215"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.SYMBOL" label="Symbol" value="184,50,31"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.SYMBOL.dark" label="Symbol" value="255,140,115"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.PARAMETER" label="Parameter" value="150,85,0"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.PARAMETER.dark" label="Parameter" value="240,190,100"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.FORMULA" label="Formula" value="95,60,160"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.FORMULA.dark" label="Formula" value="195,170,250"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.SENSOR" label="Sensor" value="0,115,90"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.SENSOR.dark" label="Sensor" value="110,215,175"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.RULE_SET" label="Grammar, automaton or table" value="30,70,120"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.RULE_SET.dark" label="Grammar, automaton or table" value="170,200,235"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.LOCAL" label="Argument" value="106,62,62"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.LOCAL.dark" label="Argument" value="220,190,170"
        categoryId="org.machinami.dsl.ui.dark"/>
    <colorDefinition id="org.machinami.dsl.ui.WORD" label="Built-in word" value="70,80,95"
        categoryId="org.machinami.dsl.ui.light"/>
    <colorDefinition id="org.machinami.dsl.ui.WORD.dark" label="Built-in word" value="185,195,205"
        categoryId="org.machinami.dsl.ui.dark"/>
  </extension>
</plugin>
