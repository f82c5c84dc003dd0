package org.limitset.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;
  private Path observations;
  private Path sites;
  private Path spec;

  @BeforeEach
  void writeFiles() throws IOException {
    Path data = Files.createDirectory(folder.resolve("my data #1"));
    StringBuilder table = new StringBuilder("date,NO,010,a: b\n");
    for (int i = 0; i < 600; i++) {
      table.append("%s/%s/%s,%s,%s,%s\n".formatted(1 + i % 12, 12, 1900 + i, i, i % 97, i % 89));
    }
    observations = Files.writeString(data.resolve("wind.csv"), table);
    sites = Files.writeString(data.resolve("sites.csv"), "site,x,y\nNO,0,0\n010,1,0\na: b,0,1\n");
    spec = Files.createDirectory(folder.resolve("specs")).resolve("wind.yaml");
  }

  @Test
  void ambiguousFilesStillGetASpecInWhichToSettleThem() throws IOException {
    Cli.run("init", observations, sites, "--out", spec)
        .isRefused("data.date-order", "all the same");
    String written = Files.readString(spec);
    Files.writeString(spec, written.replace("# date-order", "date-order"));

    assertThat(written).contains("../my data #1/wind.csv");
    assertThat(Cli.run("check", spec).succeeds().out()).contains("day first");
    Cli.run("init", observations, sites, "--out", spec).isRefused("it exists");
  }

  @Test
  void printedSpecWorksAnywhereWithItsExamplesUncommented() throws IOException {
    Files.writeString(observations, Files.readString(observations).replace("/12/", "/13/"));
    String printed = Cli.run("init", observations, sites).succeeds().out();
    Files.writeString(
        spec, printed.replaceAll("# (select:|missing:|events:|  - |bootstrap:)", "$1"));

    assertThat(printed).contains("3 sites and 600 rows");
    Cli.run("check", spec).succeeds();
  }

  @Test
  void absentFileGetsNoSpec() {
    Cli.run("init", folder.resolve("absent.csv"), sites, "--out", spec).isRefused("absent.csv");

    assertThat(spec).doesNotExist();
  }
}
