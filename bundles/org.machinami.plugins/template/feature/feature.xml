<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.sample.feature" label="org.example.sample" version="1.0.0.qualifier">
  <plugin id="org.example.sample" version="0.0.0"/>
</feature>
