<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.septum</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.septum.session</artifactId>
  <packaging>jar</packaging>
  <description>What the workbench does, without its widgets: the text, its history, and the work that follows it.</description>
  <dependencies>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.view</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
