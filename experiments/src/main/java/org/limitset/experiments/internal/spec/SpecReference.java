package org.limitset.experiments.internal.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The declared keys, for editors and for people. */
public final class SpecReference {

  private final SectionForm spec;

  /** The reference for a program that knows these names. */
  public SpecReference(Vocabulary vocabulary) {
    spec = SectionForm.of(Spec.class, new Context(Path.of(""), vocabulary, false));
  }

  /** The JSON Schema of a spec, as ordered maps and lists. */
  public Map<String, Object> schema() {
    Map<String, Object> schema = Schema.of("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "limitset spec");
    schema.putAll(spec.schema());
    return schema;
  }

  /** A Markdown table for the top level, and one for each mapping within it. */
  public String markdown() {
    List<String> lines = new ArrayList<>();
    describe(spec, "", lines);
    return String.join("\n", lines);
  }

  private static void describe(SectionForm section, String path, List<String> lines) {
    lines.add(path.isEmpty() ? "### Top level" : "### `" + path + "`");
    lines.addAll(List.of("", "| key | value | default | meaning |", "| --- | --- | --- | --- |"));
    for (DeclaredKey key : section.keys()) {
      lines.add(
          "| `%s` | %s | %s | %s |"
              .formatted(key.name(), key.form().description(), defaultOf(key), key.key().help()));
    }
    lines.add("");
    for (DeclaredKey key : section.keys()) {
      Form form = key.form() instanceof ListForm list ? list.item() : key.form();
      if (form instanceof SectionForm inner) {
        describe(inner, path.isEmpty() ? key.name() : path + "." + key.name(), lines);
      }
    }
  }

  private static String defaultOf(DeclaredKey key) {
    if (key.isRequired()) {
      return "required";
    }
    String yaml = key.key().byDefault();
    return yaml.isEmpty() || yaml.equals("{}") ? "" : "`" + yaml + "`";
  }
}
