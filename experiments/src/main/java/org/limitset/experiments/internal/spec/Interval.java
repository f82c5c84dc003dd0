package org.limitset.experiments.internal.spec;

import java.math.BigDecimal;
import java.util.Map;

/** An interval of the real line, written as in mathematics: {@code (0, 2]}, {@code [1, inf)}. */
record Interval(String text, double lower, double upper) {

  static Interval parse(String text) {
    String[] ends = text.substring(1, text.length() - 1).replace("inf", "Infinity").split(",", 2);
    return new Interval(text, Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
  }

  boolean contains(double x) {
    return (includesLower() ? x >= lower : x > lower) && (includesUpper() ? x <= upper : x < upper);
  }

  /** The words that follow "a number". */
  String qualifier() {
    if (Double.isFinite(upper)) {
      return " in " + text;
    }
    if (Double.isFinite(lower)) {
      return (includesLower() ? " from " : " above ") + exact(lower).toPlainString();
    }
    return "";
  }

  void addTo(Map<String, Object> schema) {
    if (Double.isFinite(lower)) {
      schema.put(includesLower() ? "minimum" : "exclusiveMinimum", exact(lower));
    }
    if (Double.isFinite(upper)) {
      schema.put(includesUpper() ? "maximum" : "exclusiveMaximum", exact(upper));
    }
  }

  private boolean includesLower() {
    return text.startsWith("[");
  }

  private boolean includesUpper() {
    return text.endsWith("]");
  }

  private static BigDecimal exact(double end) {
    return end == Math.rint(end) ? BigDecimal.valueOf((long) end) : BigDecimal.valueOf(end);
  }
}
