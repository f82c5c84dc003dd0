package org.limitset.analysis;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.limitset.numerics.internal.Quantiles;

/** What the rows' dates say about time: where the record breaks, and how many rows make a year. */
final class Calendar {

  private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);

  private final List<LocalDate> dates;

  /** The longest step, in days, that is no break: months differ in length, but not by half. */
  private final double longestStep;

  Calendar(List<LocalDate> dates) {
    this.dates = dates;
    double[] steps =
        IntStream.range(1, dates.size())
            .mapToDouble(this::daysBefore)
            .filter(days -> days > 0)
            .toArray();
    longestStep = steps.length == 0 ? 1 : 1.5 * Quantiles.of(steps, 0.5);
  }

  /** Whether time is missing between this row and the one before it. */
  boolean breaksBefore(int row) {
    return daysBefore(row) > longestStep;
  }

  /**
   * The rows in a year without gaps. The year is only the part of the calendar that the record ever
   * covers, so a record of winters gives return periods in winters.
   */
  double rowsPerYear() {
    Set<MonthDay> season = new HashSet<>();
    double days = 0;
    int steps = 0;
    for (int row = 0; row < dates.size(); row++) {
      season.add(MonthDay.from(dates.get(row)));
      if (row > 0 && !breaksBefore(row)) {
        dates
            .get(row - 1)
            .datesUntil(dates.get(row))
            .forEach(day -> season.add(MonthDay.from(day)));
        days += daysBefore(row);
        steps++;
      }
    }
    double seasonDays = season.size() - (season.contains(LEAP_DAY) ? 0.75 : 0);
    return days == 0 ? Double.NaN : seasonDays * steps / days;
  }

  private long daysBefore(int row) {
    return ChronoUnit.DAYS.between(dates.get(row - 1), dates.get(row));
  }
}
