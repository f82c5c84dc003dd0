package org.limitset.experiments.internal.spec;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A day, year first. */
record DateForm() implements Form {

  private static final int LENGTH = "1961-01-31".length();

  @Override
  public @Nullable Object read(Node node, Place place) {
    try {
      return node instanceof Node.Scalar scalar && scalar.text().length() == LENGTH
          ? LocalDate.parse(scalar.text())
          : mismatch(node, place);
    } catch (DateTimeParseException e) {
      return mismatch(node, place);
    }
  }

  @Override
  public Object plain(Object value) {
    return value.toString();
  }

  @Override
  public Map<String, Object> schema() {
    return Schema.ofType("string");
  }

  @Override
  public String description() {
    return "a date such as 1961-01-31";
  }
}
