<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Septum" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Septum"/>
      <property name="applicationXMI" value="org.septum.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.septum.workbench/org.septum.workbench.LifeCycle"/>
      <property name="cssTheme" value="org.septum.light"/>
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.septum.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.septum.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
</plugin>
