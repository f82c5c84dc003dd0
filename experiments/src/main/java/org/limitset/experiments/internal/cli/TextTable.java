package org.limitset.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns for the terminal. A column that is empty throughout is left out. */
final class TextTable {

  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  /** A heading that starts with {@code >} marks a column of numbers, aligned to the right. */
  TextTable(String... headings) {
    this.headings = List.of(headings);
  }

  void add(String... cells) {
    rows.add(List.of(cells).stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList());
  }

  /** Prints the table after an empty line, unless it has no rows. */
  void print(PrintWriter out) {
    if (rows.isEmpty()) {
      return;
    }
    List<StringBuilder> lines = new ArrayList<>();
    for (int line = 0; line <= rows.size(); line++) {
      lines.add(new StringBuilder());
    }
    for (int column = 0; column < headings.size(); column++) {
      appendColumn(column, lines);
    }
    out.println();
    lines.forEach(line -> out.println(line.toString().stripTrailing()));
  }

  private void appendColumn(int column, List<StringBuilder> lines) {
    List<String> cells = new ArrayList<>(rows.stream().map(row -> row.get(column)).toList());
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    boolean right = headings.get(column).startsWith(">");
    cells.add(0, headings.get(column).substring(right ? 1 : 0));
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    for (int line = 0; line < cells.size(); line++) {
      String cell = cells.get(line);
      String padding = " ".repeat(width - cell.length());
      lines.get(line).append(right ? padding + cell : cell + padding).append("  ");
    }
  }
}
