<configuration>
  <!-- Rolled by size and not by date, since a board's clock may be wrong. It keeps 4 MB at most. -->
  <appender name="file" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <file>${LOGS_DIRECTORY}/carpus.log</file>
    <rollingPolicy class="ch.qos.logback.core.rolling.FixedWindowRollingPolicy">
      <fileNamePattern>${LOGS_DIRECTORY}/carpus.%i.log</fileNamePattern>
      <maxIndex>3</maxIndex>
    </rollingPolicy>
    <triggeringPolicy class="ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy">
      <maxFileSize>1MB</maxFileSize>
    </triggeringPolicy>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %msg%n</pattern>
    </encoder>
  </appender>

  <logger name="carpus" level="INFO"/>
  <!-- Libraries quote requests and statements, and so could log a patient's name. -->
  <root level="OFF">
    <appender-ref ref="file"/>
  </root>
</configuration>
