<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tiltbench</groupId>
    <artifactId>tiltbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tiltbench-reference</artifactId>
  <description>Exact answers, each with an error bound</description>

  <dependencies>
    <dependency>
      <groupId>org.tiltbench</groupId>
      <artifactId>tiltbench-language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
  </dependencies>
</project>
