package org.limitset.experiments.internal.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limitset.gauge.InvalidInputException;

/** One of {@code count} equal parts of a study's tasks. The index counts from 1. */
public record Shard(int index, int count) {

  /** Every task. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InvalidInputException(
        "--shard " + text + " names no shard. Write I/N, with I from 1 to N, such as 2/8.");
  }

  /** Whether the task at this place in the study's list is this shard's. */
  boolean holds(long task) {
    return task % count == index - 1;
  }
}
