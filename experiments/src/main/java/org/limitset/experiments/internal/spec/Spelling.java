package org.limitset.experiments.internal.spec;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Words for a name that was not recognised. */
public final class Spelling {

  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 30;
  private static final int MOST_COMPARED = 3000;

  private Spelling() {}

  /** Says that {@code name} is unknown, suggests the nearest known one, and lists them. */
  public static String unknown(String noun, String name, Collection<String> known) {
    String guess =
        nearest(name, known).map(near -> " Did you mean " + quote(near) + "?").orElse("");
    String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
    String rest = known.size() > MOST_LISTED ? ", ..." : ".";
    return "unknown " + noun + " " + quote(name) + "." + guess + " Choose from: " + listed + rest;
  }

  /** The user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** The known name that the fewest edits lead to, if they are few enough to be a slip. */
  static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > LONGEST_QUOTE || known.size() > MOST_COMPARED) {
      return Optional.empty();
    }
    int allowed = Math.max(1, name.length() / 3);
    return known.stream()
        .filter(candidate -> Math.abs(candidate.length() - name.length()) <= allowed)
        .filter(candidate -> edits(name, candidate) <= allowed)
        .min(Comparator.comparingInt(candidate -> edits(name, candidate)));
  }

  /** Insertions, deletions, substitutions and swaps of neighbours, whatever the letter case. */
  private static int edits(String from, String to) {
    char[] a = from.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = to.toLowerCase(Locale.ROOT).toCharArray();
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
