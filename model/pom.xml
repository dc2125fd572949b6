<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covercut</groupId>
    <artifactId>covercut-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>covercut-model</artifactId>
  <name>Covercut model</name>
  <description>Problems, plans and their evaluation</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
  </dependencies>
</project>
