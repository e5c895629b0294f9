<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.septum</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.septum.geology</artifactId>
  <packaging>jar</packaging>
  <description>Jointed rock, fracture networks and GOCAD models, on the public extension interfaces alone.</description>
  <dependencies>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
