<?xml version="1.0"?>
<ruleset name="Sidecode">
  <file>src/plugin/php</file>
  <arg name="extensions" value="php"/>
  <rule ref="PSR12">
    <!-- WordPress asks each file to guard against being requested directly. -->
    <exclude name="PSR1.Files.SideEffects"/>
  </rule>
  <rule ref="Generic.Files.LineLength">
    <properties>
      <property name="lineLimit" value="130"/>
    </properties>
  </rule>
  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="Generic.PHP.ForbiddenFunctions"/>
  <rule ref="Squiz.PHP.Eval"/>
</ruleset>
