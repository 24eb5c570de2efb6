<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.machinami.core.generators">
    <generator id="moody" stage="roads" description="Has the fault that it is asked for."
        class="org.machinami.testkit.Moody"/>
  </extension>
</fragment>
