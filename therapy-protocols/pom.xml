<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>carpus</groupId>
    <artifactId>carpus</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>carpus-therapy-protocols</artifactId>
  <description>What the patient is asked to do, how much help they get, how they did</description>

  <dependencies>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-controller</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The mutation check of who may arm. -->
    <profile>
      <id>guards</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>
                <param>carpus.therapy.arming.*</param>
                <param>carpus.therapy.visit.Clearance</param>
              </targetClasses>
              <targetTests>
                <param>carpus.therapy.arming.*</param>
                <param>carpus.therapy.visit.ClearanceTest</param>
              </targetTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
