<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wearpath</groupId>
    <artifactId>wearpath</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wearpath-validation</artifactId>
  <name>Wearpath validation</name>
  <description>Monte Carlo studies of estimators and intervals.</description>

  <dependencies>
    <dependency>
      <groupId>dev.wearpath</groupId>
      <artifactId>wearpath-simulation</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The model contract, for users to run on their own parts. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>contract</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/wearpath/contract/Model*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
