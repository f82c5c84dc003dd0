package org.limitset.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String MINUTES =
      """
      Date_UTC,IAGA,GEOLON,GEOLAT,dbn_geo,dbe_geo
      2001-03-05 00:00:00,AAA,10,71,0,0
      2001-03-05 00:01:00,AAA,10,71,3,4
      """;

  @Test
  void importsAFolderAndAFailureLeavesItsFilesAsTheyWere(@TempDir Path folder) throws IOException {
    Path downloads = Files.createDirectory(folder.resolve("downloads"));
    Path out = folder.resolve("out");
    Object[] command = {"import", "geomagnetic", downloads, "--out", out, "--min-coverage", 0};
    Files.writeString(downloads.resolve("a.csv"), MINUTES);

    Cli.run(command).succeeds();
    Files.writeString(downloads.resolve("b.csv"), MINUTES.replace("3,4", "3,x"));
    Cli.run(command).isRefused("b.csv, line 3, column 6");

    assertThat(out.resolve("observations.csv")).hasContent("date,AAA\n2001-03-05,5.0");
    assertThat(out.resolve("sites.csv")).hasContent("site,lon,lat\nAAA,10.0,71.0");
  }

  @Test
  void coverageIsAShare(@TempDir Path folder) {
    Cli.run("import", "geomagnetic", folder, "--out", folder, "--min-coverage", 90)
        .isRefused("--min-coverage", "from 0 to 1");
  }
}
