<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dartconformance</groupId>
    <artifactId>dart-conformance</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>conform-core</artifactId>
  <description>Loads, runs, judges and gates cases. Knows no adapter and no report.</description>

  <dependencies>
    <dependency>
      <groupId>org.dartconformance</groupId>
      <artifactId>conform-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dartconformance</groupId>
      <artifactId>conform-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The artifact carries the suite, so that it runs without a checkout. -->
      <resource>
        <directory>../..</directory>
        <targetPath>org/dartconformance/suite</targetPath>
        <includes>
          <include>cases/**/*.yaml</include>
          <include>expectations/*.yaml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
