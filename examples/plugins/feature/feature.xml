<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.tensor.feature" label="Tensor-Field Streets" version="1.0.0.qualifier">
  <plugin id="org.example.tensor" version="0.0.0"/>
  <plugin id="org.example.tensor.ui" version="0.0.0"/>
</feature>
