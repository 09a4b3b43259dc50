<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tiltbench</groupId>
    <artifactId>tiltbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tiltbench-validation</artifactId>
  <description>The catalogue of problems, trials, verdicts and planted faults</description>

  <properties>
    <internal.only>false</internal.only>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tiltbench</groupId>
      <artifactId>tiltbench-reference</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tiltbench</groupId>
      <artifactId>tiltbench-samplers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tiltbench</groupId>
      <artifactId>tiltbench-results</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For SamplerTests, whose callers are JUnit tests. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../examples</directory>
        <includes>
          <include>east.lattice</include>
          <include>contact.lattice</include>
          <include>futile.prism</include>
          <include>jackson.prism</include>
        </includes>
        <targetPath>org/tiltbench/validation/internal/problems/tables</targetPath>
      </resource>
    </resources>
  </build>
</project>
