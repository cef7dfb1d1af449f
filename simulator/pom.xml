<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>carpus</groupId>
    <artifactId>carpus</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>carpus-simulator</artifactId>
  <description>A patient and a robot in software</description>

  <dependencies>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-hal-api</artifactId>
    </dependency>
  </dependencies>
</project>
