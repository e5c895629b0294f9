<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.septum</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.septum.gmsh</artifactId>
  <packaging>jar</packaging>
  <description>STEP, IGES and BREP import and a second mesher, through Gmsh as a separate process.</description>
  <dependencies>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
