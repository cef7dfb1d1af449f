<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>carpus</groupId>
    <artifactId>carpus</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>carpus-files</artifactId>
  <description>Text in, and whole files out</description>

  <dependencies>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-hal-api</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
