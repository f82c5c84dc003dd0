package org.limitset.experiments.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps a user's label from becoming a path. */
public final class FileNames {

  private static final int LONGEST = 80;
  private static final Pattern INSIDE = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*){0,4}");

  private FileNames() {}

  /**
   * For each label, a part of a file name: ASCII letters, digits, {@code -}, {@code _} and inner
   * dots. No two are alike, even on a disk that ignores letter case.
   */
  public static List<String> of(List<String> labels) {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String label : labels) {
      String stem = label.replaceAll("[^\\w.-]|\\.\\.+|^[.-]|\\.$", "_");
      stem = stem.isEmpty() ? "_" : stem.substring(0, Math.min(stem.length(), LONGEST));
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + "-" + copy;
      }
      names.add(name);
    }
    return names;
  }

  /** Whether this relative path stays within its folder. */
  static boolean isInside(String name) {
    return INSIDE.matcher(name).matches();
  }
}
