<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.septum.feature" label="Septum" version="0.1.0.qualifier" provider-name="Septum">
  <description>Exact subdivision of space for multi-material finite-element models.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.septum.geometry" version="0.0.0"/>
  <plugin id="org.septum.complex" version="0.0.0"/>
  <plugin id="org.septum.insertion" version="0.0.0"/>
  <plugin id="org.septum.model" version="0.0.0"/>
  <plugin id="org.septum.mesh" version="0.0.0"/>
  <plugin id="org.septum.formats" version="0.0.0"/>
  <plugin id="org.septum.gmsh" version="0.0.0"/>
  <plugin id="org.septum.geology" version="0.0.0"/>
  <plugin id="org.septum.jogl" version="0.0.0"/>
  <plugin id="org.septum.view" version="0.0.0"/>
  <plugin id="org.septum.cli" version="0.0.0"/>
</feature>
