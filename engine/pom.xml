<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covercut</groupId>
    <artifactId>covercut-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>covercut-engine</artifactId>
  <name>Covercut engine</name>
  <description>The branch-and-cut solver</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-lp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-presolve</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-separation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-heuristics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-test-instances</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.covercut</groupId>
      <artifactId>covercut-checker</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
      <version>0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Without it, JOL cannot walk records. -->
          <argLine>-Djol.magicFieldOffset=true -Djol.skipHotspotSAAttach=true -Djol.skipDynamicAttach=true</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes combine.children="append">
                <include>org.covercut:covercut-checker:*:jar:test</include>
                <include>org.covercut:covercut-model</include>
                <include>org.covercut:covercut-lp</include>
                <include>org.covercut:covercut-presolve</include>
                <include>org.covercut:covercut-separation</include>
                <include>org.covercut:covercut-heuristics</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
