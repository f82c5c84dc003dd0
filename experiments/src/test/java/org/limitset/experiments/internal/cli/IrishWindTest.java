package org.limitset.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IrishWindTest {

  private static final Path RECORDS = Path.of("../../shared/data/irish-wind").toAbsolutePath();

  @Test
  void calibratedChiIsCloseToTheData(@TempDir Path folder) {
    assumeTrue(Files.isDirectory(RECORDS), "the Irish wind records are not ours to ship");
    Workspace user = new Workspace(folder);
    String spec = "data: {observations: '%1$s/observations.csv', sites: '%1$s/sites.csv'}";

    user.run(spec.formatted(RECORDS), "out").succeeds();

    double[] data = chi(user, "data");
    double[] model = chi(user, "empirical");
    double squares = IntStream.range(0, 66).mapToDouble(p -> Math.pow(model[p] - data[p], 2)).sum();
    assertThat(model).hasSize(66);
    assertThat(Math.sqrt(squares / 66)).isLessThan(0.035);
  }

  private static double[] chi(Workspace user, String model) {
    return user.table("out/chi.csv").stream()
        .filter(row -> row.getField("model").equals(model) && row.getField("u").equals("0.95"))
        .mapToDouble(row -> Workspace.number(row, "chi"))
        .toArray();
  }
}
