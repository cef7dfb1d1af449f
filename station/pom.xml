<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>carpus</groupId>
    <artifactId>carpus</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>carpus-station</artifactId>
  <description>One rig at work</description>

  <dependencies>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-therapy-protocols</artifactId>
    </dependency>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-hal-drivers</artifactId>
    </dependency>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-hal-recordings</artifactId>
    </dependency>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-files</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
      <version>2.2.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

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
                <param>carpus.station.hardware.MotorPower</param>
                <param>carpus.station.hardware.ServiceMark</param>
                <param>carpus.station.live.OperatorHeartbeat</param>
                <param>carpus.station.live.PageOperator</param>
                <param>carpus.station.session.UnattendedOperator</param>
                <param>carpus.station.visit.HeavyWork</param>
              </targetClasses>
              <targetTests>
                <param>carpus.station.*</param>
              </targetTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
