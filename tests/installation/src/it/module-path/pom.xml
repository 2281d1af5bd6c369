<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>module-path</artifactId>
  <version>1</version>
  <!-- The README's XML goes here. -->
</project>
