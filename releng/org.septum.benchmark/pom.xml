<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.septum</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.septum.benchmark</artifactId>
  <packaging>jar</packaging>
  <description>Times Septum against its peers, and edits against builds.</description>
  <dependencies>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.driver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.view</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.septum</groupId>
      <artifactId>org.septum.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
