package org.limitset.experiments.internal.spec;

import java.util.LinkedHashMap;
import java.util.Map;

/** The entries of a mapping, by key. */
final class Entries {

  private Entries() {}

  /** Keeps the first of two equal keys, and reports the second. */
  static Map<String, Node.Entry> of(Node.Mapping mapping, Place place) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      Node.Entry first = entries.putIfAbsent(entry.key(), entry);
      if (first != null) {
        String message = "duplicate key, first given on line " + first.line() + ". Keep one.";
        place.key(entry.key()).onLine(entry.line()).fault(message);
      }
    }
    return entries;
  }
}
