<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.machinami.dsl.ui.rules" name="City Rules" base-type="org.eclipse.core.runtime.text"
        file-extensions="city" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.machinami.dsl.ui.editor" name="Rule Editor" icon="icons/rules.svg" default="true"
        class="org.eclipse.ui.genericeditor/org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.machinami.dsl.ui.rules"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.machinami.dsl.ui.rules" class="org.machinami.dsl.ui.internal.RuleAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.machinami.dsl.ui.rules" class="org.machinami.dsl.ui.internal.RuleColours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.machinami.dsl.ui.rules" class="org.machinami.dsl.ui.internal.RuleReconciler"/>
  </extension>
  <extension id="problem" name="Rule Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.machinami.dsl.ui.colours" label="City Rules"/>
    <colorDefinition id="org.machinami.dsl.ui.KEYWORD" label="Keyword" value="127,0,85"
        categoryId="org.machinami.dsl.ui.colours"/>
    <colorDefinition id="org.machinami.dsl.ui.COMMENT" label="Comment" value="96,120,96"
        categoryId="org.machinami.dsl.ui.colours"/>
    <colorDefinition id="org.machinami.dsl.ui.DOCUMENTATION" label="Documentation" value="63,95,191"
        categoryId="org.machinami.dsl.ui.colours"/>
    <colorDefinition id="org.machinami.dsl.ui.TEXT" label="Text" value="6,125,23"
        categoryId="org.machinami.dsl.ui.colours"/>
    <colorDefinition id="org.machinami.dsl.ui.QUANTITY" label="Number" value="23,80,235"
        categoryId="org.machinami.dsl.ui.colours"/>
    <colorDefinition id="org.machinami.dsl.ui.RULE_NAME" label="Rule name" value="0,98,122"
        categoryId="org.machinami.dsl.ui.colours"/>
    <colorDefinition id="org.machinami.dsl.ui.SYMBOL" label="Symbol" value="184,50,31"
        categoryId="org.machinami.dsl.ui.colours"/>
  </extension>
</plugin>
