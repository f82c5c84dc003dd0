package org.limitset.radial;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.gauge.InvalidInputException;
import org.limitset.gauge.Sites;

/** Records in the user's units: a row a time, a column a site, NaN for a gap. Immutable. */
public final class Observations {

  private final Sites sites;
  private final double[][] rows;
  private final @Nullable List<LocalDate> dates;

  private Observations(Sites sites, double[][] rows, @Nullable List<LocalDate> dates) {
    this.sites = sites;
    this.rows = rows;
    this.dates = dates;
  }

  /** A copy of these rows, in time order, each with one value for each site. */
  public static Observations of(Sites sites, double[][] rows) {
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != sites.size()) {
        throw new InvalidInputException(
            "Row %s has %s values for %s sites. Give one for each site, with NaN for a gap."
                .formatted(i + 1, rows[i].length, sites.size()));
      }
      copy[i] = rows[i].clone();
      for (int j = 0; j < sites.size(); j++) {
        if (Double.isInfinite(copy[i][j])) {
          throw new InvalidInputException(
              "Row %s is infinite at site '%s'. Give a finite value, or NaN for a gap."
                  .formatted(i + 1, sites.name(j)));
        }
      }
    }
    return new Observations(sites, copy, null);
  }

  /** The same with a date for each row, in order. Dates give return periods and mark breaks. */
  public Observations withDates(List<LocalDate> rowDates) {
    if (rowDates.size() != rows.length) {
      throw new InvalidInputException(
          "There are %s dates for %s rows. Give one for each row."
              .formatted(rowDates.size(), rows.length));
    }
    List<LocalDate> copy = List.copyOf(rowDates);
    for (int i = 1; i < copy.size(); i++) {
      if (copy.get(i).isBefore(copy.get(i - 1))) {
        throw new InvalidInputException(
            "Row %s is dated %s, before the row above it. Sort the rows by date."
                .formatted(i + 1, copy.get(i)));
      }
    }
    return new Observations(sites, rows, copy);
  }

  /** The sites, in the order of the columns. */
  public Sites sites() {
    return sites;
  }

  /** The number of rows. */
  public int rowCount() {
    return rows.length;
  }

  /** One value, or NaN for a gap. */
  public double value(int row, int site) {
    return rows[row][site];
  }

  /** One row, as a new array. */
  public double[] row(int row) {
    return rows[row].clone();
  }

  /** One site's values, gaps included, as a new array. */
  public double[] column(int site) {
    double[] column = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      column[i] = rows[i][site];
    }
    return column;
  }

  /** The rows' dates, if they have any. */
  public Optional<List<LocalDate>> dates() {
    return Optional.ofNullable(dates);
  }
}
