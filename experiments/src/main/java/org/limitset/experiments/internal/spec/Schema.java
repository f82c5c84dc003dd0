package org.limitset.experiments.internal.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pieces of JSON Schema, with their keywords in a fixed order. */
final class Schema {

  private Schema() {}

  static Map<String, Object> ofType(Object type) {
    return of("type", type);
  }

  static Map<String, Object> anyOf(Map<String, Object> first, Map<String, Object> second) {
    return of("anyOf", List.of(first, second));
  }

  static Map<String, Object> of(String keyword, Object value) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put(keyword, value);
    return schema;
  }
}
