<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wearpath</groupId>
    <artifactId>wearpath</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wearpath-study</artifactId>
  <name>Wearpath study</name>
  <description>Study files, and the analyses that turn a study into results.</description>

  <dependencies>
    <dependency>
      <groupId>dev.wearpath</groupId>
      <artifactId>wearpath-planning</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.wearpath</groupId>
      <artifactId>wearpath-signals</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.wearpath</groupId>
      <artifactId>wearpath-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>
</project>
