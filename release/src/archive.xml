<?xml version="1.0" encoding="UTF-8"?>
<!-- Laid out like the checkout, so that the manual's commands and links hold in both. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/archive/limitset</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/limitset.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>src/archive/THIRD-PARTY.md</source>
    </file>
    <file>
      <source>${program}</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>CONTRIBUTING.md</include>
        <include>LICENSE</include>
        <include>CITATION.cff</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/results/**</exclude>
        <exclude>**/*-results/**</exclude>
        <exclude>**/imported/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/share</directory>
      <outputDirectory>share</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/archive/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.limitset:experiments</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
