<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tiltbench</groupId>
    <artifactId>tiltbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tiltbench-figures</artifactId>
  <description>The papers' figures</description>

  <dependencies>
    <dependency>
      <groupId>org.tiltbench</groupId>
      <artifactId>tiltbench-validation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
