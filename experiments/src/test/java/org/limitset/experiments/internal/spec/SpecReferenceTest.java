package org.limitset.experiments.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limitset.experiments.internal.wiring.Parts;

class SpecReferenceTest {

  private final String tables = new SpecReference(Parts.load(List.of())).markdown();

  @Test
  void everyKeyHasASentenceOfHelp() {
    assertThat(tables.lines().filter(line -> line.startsWith("| `")))
        .hasSizeGreaterThan(60)
        .allSatisfy(row -> assertThat(row).matches(".*\\| [^|]{8,}\\. \\|"));
  }

  @Test
  void theManualHasTheDeclaredKeys() throws IOException {
    assertThat(Files.readString(Path.of("../docs/spec.md")))
        .withFailMessage("docs/spec.md is stale: end it with './limitset schema --markdown'")
        .endsWith(tables);
  }
}
