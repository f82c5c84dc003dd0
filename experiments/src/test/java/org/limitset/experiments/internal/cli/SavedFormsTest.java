package org.limitset.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole command on differently saved files; the reader's own tests cover each form. */
class SavedFormsTest {
  private static final Path EXAMPLE = Path.of("../examples/tutorial");
  private static final String SPEC =
      """
      data: {observations: gusts.csv, sites: sites.csv, missing: [-999], months: [1, 2, 3]}
      gauges: [gaussian]
      events: [{name: coast, sites: [Cape, Harbour], above: 30}]
      """;

  @TempDir Path clean;
  @TempDir Path windows;

  @Test
  void longGermanExportAndWindowsSpecGiveTheSameTablesInAnyLocale() throws IOException {
    List<String> lines = Files.readAllLines(EXAMPLE.resolve("gusts.csv"));
    lines.removeIf(line -> line.startsWith("#"));
    for (Path folder : List.of(clean, windows)) {
      Files.copy(EXAMPLE.resolve("sites.csv"), folder.resolve("sites.csv"));
    }
    Files.write(clean.resolve("gusts.csv"), lines);
    Files.writeString(clean.resolve("spec.yaml"), SPEC);
    saveOnWindows("gusts.csv", longGermanExport(lines));
    saveOnWindows("spec.yaml", SPEC);

    run(clean).succeeds();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      run(windows).succeeds();
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    Files.writeString(clean.resolve("gusts.csv"), "date,Cape,Harbour\n2011-01-01,1,calm\n");
    run(clean).isRefused("gusts.csv, line 2, column 3");

    for (String table : List.of("fits.csv", "parameters.csv", "chi.csv", "events.csv")) {
      assertThat(windows.resolve("out/" + table))
          .hasSameBinaryContentAs(clean.resolve("out/" + table));
    }
  }

  /** Latest day first, with capitals for names, day-first dates and decimal commas. */
  private static String longGermanExport(List<String> wide) {
    String[] names = wide.get(0).toUpperCase(Locale.ROOT).split(",");
    List<String> rows = new ArrayList<>(List.of("Station;Datum;Wert"));
    for (int i = wide.size() - 1; i > 0; i--) {
      String[] cells = wide.get(i).split(",", -1);
      String date = cells[0].replaceAll("(.*)-(.*)-(.*)", "$3.$2.$1");
      for (int site = 1; site < names.length; site++) {
        rows.add(names[site] + ";" + date + ";" + cells[site].replace('.', ','));
      }
    }
    return String.join("\n", rows);
  }

  private void saveOnWindows(String name, String text) throws IOException {
    Files.writeString(windows.resolve(name), "\uFEFF" + text.replace("\n", "\r\n"), UTF_16LE);
  }

  private static Cli run(Path folder) {
    return Cli.run("run", folder.resolve("spec.yaml"), "--out", folder.resolve("out"));
  }
}
