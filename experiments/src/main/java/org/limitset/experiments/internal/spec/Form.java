package org.limitset.experiments.internal.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shape of a key's value: how it is read, written back and described. */
interface Form {

  /** The value of {@code node}, or null once its faults are reported at {@code place}. */
  @Nullable Object read(Node node, Place place);

  /** A value that {@link #read} gave, as text, numbers, lists and maps that read back to it. */
  default Object plain(Object value) {
    return value;
  }

  /** The JSON Schema of the values that {@link #read} accepts. */
  Map<String, Object> schema();

  /** Those values in words, such as "a number in (0, 1)". */
  String description();

  /** Reports that {@code node} does not have this form. */
  default @Nullable Object mismatch(Node node, Place place) {
    place.fault("expected " + description() + ", but found " + node.shown() + ".");
    return null;
  }
}
