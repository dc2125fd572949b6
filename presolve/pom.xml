<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covercut</groupId>
    <artifactId>covercut-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>covercut-presolve</artifactId>
  <name>Covercut presolve</name>
  <description>Reductions, and the way back from them</description>

  <properties>
    <!-- It exports to the engine alone, so there would be nothing to show. -->
    <javadoc.options>--show-packages all</javadoc.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-test-instances</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes combine.children="append">
                <include>org.covercut:covercut-model</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
