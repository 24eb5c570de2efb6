<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.machinami.core.generators">
    <generator id="moody" stage="roads" description="Has the fault that it is asked for."
        class="org.machinami.testkit.Moody"/>
  </extension>
  <extension point="org.machinami.core.stages">
    <stage id="signs" reads="roads" writes="signs:name" description="Names."/>
  </extension>
  <extension point="org.machinami.core.generators">
    <generator id="plain" stage="signs" description="One word." class="org.machinami.testkit.Signs"/>
  </extension>
</fragment>
