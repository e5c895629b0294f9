<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.septum</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.septum.workbench.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <description>The workbench, with what it needs of Eclipse.</description>
  <dependencies>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.session</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
