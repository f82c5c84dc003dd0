package org.limitset.experiments.internal.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.limitset.gauge.InvalidInputException;

/** What is wrong with a spec, gathered so that the user hears of it all at once. */
public final class Faults {

  private static final int MOST_SHOWN = 50;

  private record Fault(int line, String path, String message) {}

  private final String source;
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final NavigableSet<String> faulty = new TreeSet<>();

  Faults(String source) {
    this.source = source;
  }

  /** The top of the spec, from which every place is reached. */
  public Place top() {
    return new Place(this, "", 1);
  }

  /** Throws an {@link InvalidInputException} that lists the faults by line, if there are any. */
  public void throwIfAny() {
    if (faults.isEmpty()) {
      return;
    }
    String listed =
        faults.stream()
            .sorted(Comparator.comparingInt(Fault::line))
            .limit(MOST_SHOWN)
            .map(this::describe)
            .collect(Collectors.joining("\n"));
    int hidden = faults.size() - MOST_SHOWN;
    faults.clear();
    faulty.clear();
    throw new InvalidInputException(hidden > 0 ? listed + "\nand " + hidden + " more." : listed);
  }

  private String describe(Fault fault) {
    String key = fault.path().isEmpty() ? "" : fault.path() + ": ";
    return source + ", line " + fault.line() + ": " + key + fault.message();
  }

  void add(int line, String path, String message) {
    faults.add(new Fault(line, path, message));
    faulty.add(path);
  }

  /** Whether a fault has been found at this path or below it. */
  boolean anyWithin(String path) {
    return faulty.contains(path) || anyStartsWith(path + ".") || anyStartsWith(path + "[");
  }

  private boolean anyStartsWith(String prefix) {
    String next = faulty.ceiling(prefix);
    return next != null && next.startsWith(prefix);
  }

  void locate(String path, int line) {
    lines.put(path, line);
  }

  int lineOf(String path, int otherwise) {
    return lines.getOrDefault(path, otherwise);
  }

  boolean isWritten(String path) {
    return lines.containsKey(path);
  }
}
