package org.limitset.experiments.internal.spec;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A decimal number in an interval. {@code 5e4} and {@code 50_000} are whole; {@code 010} is 10. */
record NumberForm(boolean whole, Function<BigDecimal, Number> conversion, Interval range)
    implements Form {

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  static NumberForm real(Interval range) {
    return new NumberForm(false, BigDecimal::doubleValue, range);
  }

  @Override
  public @Nullable Object read(Node node, Place place) {
    String text = node instanceof Node.Scalar scalar ? scalar.text().strip().replace("_", "") : "";
    if (!DECIMAL.matcher(text).matches()) {
      return mismatch(node, place);
    }
    BigDecimal number = new BigDecimal(text);
    if (whole && number.stripTrailingZeros().scale() > 0) {
      return mismatch(node, place);
    }
    if (!range.contains(number.doubleValue())) {
      place.fault(text + " is out of range. Use " + description() + ".");
      return null;
    }
    try {
      return conversion.apply(number);
    } catch (ArithmeticException e) {
      place.fault(text + " is too large. Use a smaller number.");
      return null;
    }
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> schema = Schema.ofType(whole ? "integer" : "number");
    range.addTo(schema);
    return schema;
  }

  @Override
  public String description() {
    return (whole ? "a whole number" : "a number") + range.qualifier();
  }
}
