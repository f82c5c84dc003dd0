package org.limitset.gauge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values of parameters, by name and in order. Immutable. */
public final class Parameters {

  private static final Parameters NONE = new Parameters(new LinkedHashMap<>());

  private final Map<String, Double> values;

  private Parameters(Map<String, Double> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** No values. */
  public static Parameters none() {
    return NONE;
  }

  /** One value; add more by {@link #with(String, double)}. */
  public static Parameters of(String name, double value) {
    return NONE.with(name, value);
  }

  /** These values, in the map's order. */
  public static Parameters of(Map<String, Double> values) {
    return new Parameters(new LinkedHashMap<>(values));
  }

  /** Each of these parameters at its start. */
  public static Parameters startOf(List<Parameter> parameters) {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.start()));
    return new Parameters(values);
  }

  /** The value of the named parameter, which must be present. */
  public double get(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "There is no parameter '" + name + "'; there are " + values.keySet() + ".");
    }
    return value;
  }

  /** Whether the named parameter has a value here. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** A copy with this value added or replaced. */
  public Parameters with(String name, double value) {
    Map<String, Double> copy = new LinkedHashMap<>(values);
    copy.put(name, value);
    return new Parameters(copy);
  }

  /** A copy with these values added or replaced. */
  public Parameters with(Parameters others) {
    Map<String, Double> copy = new LinkedHashMap<>(values);
    copy.putAll(others.values);
    return new Parameters(copy);
  }

  /** The values as an unmodifiable map, in order. */
  public Map<String, Double> asMap() {
    return values;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Parameters that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
