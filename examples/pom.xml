<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covercut</groupId>
    <artifactId>covercut-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>covercut-examples</artifactId>
  <name>Covercut examples</name>
  <description>Programs and branching rules, which the docs quote</description>

  <properties>
    <!-- It is no named module, so its Javadoc is made on the class path. -->
    <legacyMode>true</legacyMode>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-io</artifactId>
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
                <include>org.covercut:covercut-lp</include>
                <include>org.covercut:covercut-presolve</include>
                <include>org.covercut:covercut-separation</include>
                <include>org.covercut:covercut-heuristics</include>
                <include>org.covercut:covercut-engine</include>
                <include>org.covercut:covercut-io</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
