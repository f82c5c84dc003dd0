package org.limitset.experiments.internal.spec;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** True or false, in any of YAML's spellings. */
record FlagForm() implements Form {

  @Override
  public @Nullable Object read(Node node, Place place) {
    String text = node instanceof Node.Scalar scalar ? scalar.text() : "";
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> mismatch(node, place);
    };
  }

  @Override
  public Map<String, Object> schema() {
    return Schema.ofType("boolean");
  }

  @Override
  public String description() {
    return "true or false";
  }
}
