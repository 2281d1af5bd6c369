<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>inlay-installation</artifactId>
  <packaging>pom</packaging>
  <name>Inlay installation tests</name>
  <description>Builds and runs the README's set-up and examples, and projects for real tools.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneAllFiles>true</cloneAllFiles>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <goals>
            <goal>compile</goal>
            <goal>org.apache.maven.plugins:maven-dependency-plugin:3.9.0:copy-dependencies</goal>
          </goals>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <mavenOpts>-XX:TieredStopAtLevel=1</mavenOpts>
          <mergeUserSettings>true</mergeUserSettings>
          <preBuildHookScript>../follow-readme</preBuildHookScript>
          <postBuildHookScript>../run-example</postBuildHookScript>
          <properties>
            <includeScope>runtime</includeScope>
          </properties>
          <scriptVariables>
            <readme>${project.basedir}/../../README.md</readme>
          </scriptVariables>
          <settingsFile>src/it/settings.xml</settingsFile>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <streamLogsOnFailures>true</streamLogsOnFailures>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Drives real tools, which .ci/tools installs, over the projects in src/tools. -->
    <profile>
      <id>tools</id>
      <properties>
        <inlay.jdtls>missing</inlay.jdtls>
        <inlay.jdk25>missing</inlay.jdk25>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <executions>
              <execution>
                <id>tools</id>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <projectsDirectory>src/tools</projectsDirectory>
                  <cloneProjectsTo>${project.build.directory}/tools</cloneProjectsTo>
                  <cloneClean>true</cloneClean>
                  <preBuildHookScript>none</preBuildHookScript>
                  <postBuildHookScript>verify</postBuildHookScript>
                  <scriptVariables>
                    <inlayVersion>${project.version}</inlayVersion>
                    <readme>${project.basedir}/../../README.md</readme>
                    <jdtls>${inlay.jdtls}</jdtls>
                    <jdk25>${inlay.jdk25}</jdk25>
                  </scriptVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
