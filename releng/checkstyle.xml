<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
<module name="Checker">
  <module name="FileLength"><property name="max" value="500"/></module>
  <module name="FileTabCharacter"/>
  <module name="LineLength"><property name="max" value="120"/></module>
  <module name="NewlineAtEndOfFile"/>
  <module name="RegexpSingleline">
    <property name="format" value="\s+$"/>
    <property name="message" value="Trailing white space."/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <module name="ConstantName"/>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <!-- Xtext names the methods that it dispatches to with a leading underscore. -->
    <module name="MethodName"><property name="format" value="^_?[a-z][a-zA-Z0-9]*$"/></module>
    <module name="PackageName"/>
    <module name="ParameterName"/>
    <module name="TypeName"/>

    <module name="LeftCurly"/>
    <module name="ModifierOrder"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="NeedBraces"/>
    <module name="OneStatementPerLine"/>
    <module name="OneTopLevelClass"/>
    <module name="WhitespaceAfter"/>

    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="MethodLength"><property name="max" value="70"/></module>
    <module name="MissingJavadocType"/>
    <module name="StringLiteralEquality"/>

    <module name="RegexpSinglelineJava">
      <property name="format" value="(?&lt;![A-Za-z])Math\.(a?sin|a?cos|a?tan|atan2|exp|log|log10|pow|hypot|cbrt)\("/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Use StrictMath: the last digit of this function differs between platforms."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|String\.format\(&quot;|\.printf\(&quot;"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Pass Locale.ROOT: output must not depend on the locale."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.parallel(Stream|Sort|SetAll|Prefix)?\("/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Use Workers: the number of threads that the user allows must bind every step."/>
    </module>
  </module>
</module>
