<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>carpus</groupId>
    <artifactId>carpus</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>carpus-controller</artifactId>
  <description>EMG to a safe set-point, at a fixed rate</description>

  <dependencies>
    <dependency>
      <groupId>carpus</groupId>
      <artifactId>carpus-hal-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>uk.me.berndporr</groupId>
      <artifactId>iirj</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The mutation check of the supervisor, the range, and the way of commands to them. -->
    <profile>
      <id>guards</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>
                <param>carpus.controller.safety.*</param>
                <param>carpus.controller.range.WristRange</param>
                <param>carpus.controller.range.Polygon</param>
                <param>carpus.controller.loop.Mailbox</param>
              </targetClasses>
              <targetTests>
                <param>carpus.controller.safety.*</param>
                <param>carpus.controller.range.*</param>
                <param>carpus.controller.loop.*</param>
              </targetTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
