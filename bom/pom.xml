<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of JUnit and JNA would pass to every project that imports it. -->
  <groupId>dev.inlay</groupId>
  <artifactId>inlay-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>

  <name>Inlay BOM</name>
  <description>Gives all of Inlay's artifacts one version.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-javafx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-picocli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-keychain</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-swing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-scaffold</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
