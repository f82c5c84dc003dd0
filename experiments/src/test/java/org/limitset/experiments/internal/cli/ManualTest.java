package org.limitset.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page as its reader would, in a folder that holds a copy of the examples. A YAML block
 * that opens with {@code # NAME.yaml} is saved under that name for the commands below it; any other
 * is run at the end, beside the tutorial's data. Maven commands are left to {@code .ci/run}, and
 * bootstraps are cut short.
 */
class ManualTest {
  private static final Path CHECKOUT = Path.of("..");
  private static final Pattern SPEC_OR_COMMAND =
      Pattern.compile("(?m)^```yaml\\n((?s:.*?))^```|^ *(?:\\$ )?(?:\\./)?limitset ([^#\\n]*)");
  private static final Pattern SPEC_NAME = Pattern.compile("# (\\S+\\.yaml)");

  @TempDir Path folder;

  @BeforeEach
  void copyExamples() throws IOException {
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("examples"))) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(yaml|csv)")).toList()) {
        Path copy = folder.resolve(CHECKOUT.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void everyCommandAndSpecRuns(String page) throws IOException {
    List<MatchResult> steps = SPEC_OR_COMMAND.matcher(codeIn(page)).results().toList();
    List<String> unused = new ArrayList<>();
    for (MatchResult step : steps) {
      if (step.group(1) == null) {
        List<String> words = List.of(step.group(2).strip().split(" +"));
        run(words);
        unused.removeAll(words);
      } else {
        Matcher named = SPEC_NAME.matcher(step.group(1));
        String name =
            named.lookingAt() ? named.group(1) : "examples/tutorial/" + step.start() + ".yaml";
        Files.writeString(
            folder.resolve(name), step.group(1).replaceAll("replicates: \\d+", "replicates: 2"));
        unused.add(name);
      }
    }
    unused.forEach(name -> run(List.of("run", name)));

    assertThat(steps).isNotEmpty();
  }

  @Test
  void spaceWeatherExampleSaysThatItIsSimulated() {
    assertThat(run(List.of("check", "examples/space-weather/simulated.yaml")).out())
        .containsIgnoringCase("simulated")
        .contains("Sites: 16");
  }

  /** The page without its prose, where a sentence may start with the program's name too. */
  private static String codeIn(String page) throws IOException {
    StringBuilder code = new StringBuilder();
    boolean fenced = false;
    for (String line : Files.readAllLines(CHECKOUT.resolve(page))) {
      if (fenced || line.startsWith("```") || line.startsWith("    ")) {
        code.append(line).append('\n');
      }
      fenced ^= line.startsWith("```");
    }
    return code.toString();
  }

  /** This JVM cannot change its working folder, so the paths are moved into ours instead. */
  private Cli run(List<String> words) {
    List<Object> arguments = new ArrayList<>();
    String previous = "";
    for (String word : words) {
      boolean isPath = previous.equals("--out") || Files.exists(folder.resolve(word));
      arguments.add(isPath ? folder.resolve(word) : word);
      previous = word;
    }
    if (words.get(0).equals("run") && !words.contains("--out")) {
      String spec = Path.of(words.get(1)).getFileName().toString();
      arguments.addAll(List.of("--out", folder.resolve(spec.replace(".yaml", "-results"))));
    }
    return Cli.run(arguments.toArray()).succeeds();
  }
}
