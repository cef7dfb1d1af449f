<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>carpus</groupId>
    <artifactId>carpus</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>carpus-console</artifactId>
  <description>Routes, access and pages</description>

  <dependencies>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-station</artifactId>
    </dependency>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-records</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/web</directory>
        <targetPath>carpus/web</targetPath>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- The mutation check of the interlocks around the supervisor. -->
    <profile>
      <id>guards</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>
                <param>carpus.console.Controls</param>
                <param>carpus.console.SentFrames</param>
              </targetClasses>
              <targetTests>
                <param>carpus.console.ControlsTest</param>
              </targetTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
