<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>brackets</artifactId>
  <version>1.0</version>
  <description>An implementer's own project, gated on the suite through JUnit and through TestNG.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <conform.version>0.2.0</conform.version>
  </properties>

  <dependencies>
    <!-- For JUnit. -->
    <dependency>
      <groupId>org.dartconformance</groupId>
      <artifactId>conform-junit</artifactId>
      <version>${conform.version}</version>
      <scope>test</scope>
    </dependency>

    <!-- For TestNG. A real project needs only one of the two. -->
    <dependency>
      <groupId>org.dartconformance</groupId>
      <artifactId>conform-testng</artifactId>
      <version>${conform.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.support</groupId>
      <artifactId>testng-engine</artifactId>
      <version>1.1.0</version>
      <scope>test</scope>
    </dependency>

    <!-- Optional: leaves the dashboard and the other reports beside results.json. -->
    <dependency>
      <groupId>org.dartconformance</groupId>
      <artifactId>conform-reports</artifactId>
      <version>${conform.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
