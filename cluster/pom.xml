<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tiltbench</groupId>
    <artifactId>tiltbench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tiltbench-cluster</artifactId>
  <description>Trials as Apache Spark tasks</description>

  <properties>
    <!-- Spark's own, so that the SPARK_HOME below is like a real one. -->
    <jackson.version>2.21.2</jackson.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
    <!-- The program's own jar holds it. -->
    <dependency>
      <groupId>org.tiltbench</groupId>
      <artifactId>tiltbench-validation</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>tiltbench-cluster</finalName>
    <plugins>
      <!-- Enough of a SPARK_HOME for a driver, a master or a worker. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <silent>true</silent>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
