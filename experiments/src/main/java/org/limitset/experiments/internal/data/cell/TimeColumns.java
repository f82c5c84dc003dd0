package org.limitset.experiments.internal.data.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.experiments.internal.data.table.Conventions;
import org.limitset.experiments.internal.data.table.DateOrder;
import org.limitset.experiments.internal.data.table.Names;
import org.limitset.experiments.internal.data.table.Row;
import org.limitset.experiments.internal.data.table.Table;

/** The columns that say when a row was observed: a date, or year, month and day, and any time. */
public final class TimeColumns {
  private static final List<String> DATE = List.of("date", "datetime", "timestamp", "datum");
  private static final List<String> YEAR = List.of("year", "yr", "yyyy");
  private static final List<String> MONTH = List.of("month", "mon", "mo", "mm");
  private static final List<String> DAY = List.of("day", "dy", "dd");
  private static final List<String> CLOCK = List.of("time", "hour", "hr", "hh");
  private static final List<String> MINUTE = List.of("minute");
  private static final List<String> DERIVED = List.of("doy", "dayofyear", "weekday");

  private final Table table;
  private final Conventions conventions;
  private final List<Integer> candidates;
  private final List<Integer> used = new ArrayList<>();
  private @Nullable Dates dates;
  private @Nullable ToLongFunction<Row> reader;

  /**
   * Finds the columns by their names, or else by what the first row holds.
   *
   * @param declared the date column, if the spec names it
   * @param taken says which columns hold something else, such as a site that is called DAY
   */
  public TimeColumns(
      Table table, @Nullable String declared, Predicate<Integer> taken, Conventions conventions) {
    this.table = table;
    this.conventions = conventions;
    this.candidates =
        IntStream.range(0, table.names().size()).boxed().filter(taken.negate()).toList();
    Optional<Integer> date =
        declared != null ? Optional.of(table.column(declared, "data.columns.time")) : called(DATE);
    if (date.isPresent()) {
      readDates(date.get());
    } else if (called(YEAR).isPresent() && called(MONTH).isPresent()) {
      readCalendarColumns(called(YEAR).get(), called(MONTH).get(), called(DAY));
    } else {
      candidates.stream()
          .filter(column -> Dates.isDate(table.firstRow().text(column)))
          .findFirst()
          .ifPresent(this::readDates);
    }
    addColumn(CLOCK, 1);
    addColumn(MINUTE, 60);
  }

  /** Whether a heading is one of those that dates and their parts usually have. */
  public static boolean recognises(String heading) {
    String word = Names.keyword(heading);
    return DATE.contains(word)
        || YEAR.contains(word)
        || MONTH.contains(word)
        || DAY.contains(word)
        || CLOCK.contains(word)
        || MINUTE.contains(word)
        || DERIVED.contains(word);
  }

  /** Whether the rows have dates at all. */
  public boolean present() {
    return reader != null;
  }

  /** Whether the dates are read from this column. */
  public boolean uses(int column) {
    return used.contains(column);
  }

  /** Whether a column is about time, and so holds no observations. */
  public boolean covers(int column) {
    return uses(column) || (candidates.contains(column) && recognises(table.names().get(column)));
  }

  /** The time of a row in seconds since 1970, or 0 if the rows have no dates. */
  public long read(Row row) {
    return reader == null ? 0 : reader.applyAsLong(row);
  }

  /** Where the dates came from. */
  public String description() {
    if (used.isEmpty()) {
      return "no dates";
    }
    Optional<DateOrder> order = dates == null ? Optional.empty() : dates.order();
    return "dates from "
        + Names.list(used.stream().map(table.names()::get).toList())
        + order.map(o -> o == DateOrder.DAY_FIRST ? " (day first)" : " (month first)").orElse("");
  }

  private Optional<Integer> called(List<String> keywords) {
    return table.columnsCalled(keywords).stream()
        .filter(column -> candidates.contains(column) && !used.contains(column))
        .findFirst();
  }

  private void readDates(int column) {
    dates = new Dates(table, column, conventions);
    reader = dates::read;
    used.add(column);
  }

  /** Without a day column the values are monthly, and are dated the first. */
  private void readCalendarColumns(int year, int month, Optional<Integer> day) {
    reader =
        row -> {
          int named = DateText.monthNamed(row.text(month));
          DateText date =
              new DateText(
                  wholeNumber(row, year),
                  named > 0 ? named : wholeNumber(row, month),
                  day.isPresent() ? wholeNumber(row, day.get()) : 1,
                  false,
                  0);
          return Dates.midnight(row, year, date, conventions);
        };
    used.addAll(List.of(year, month));
    day.ifPresent(used::add);
  }

  /** Adds a time of day, or with {@code unit} 60 a count of minutes, to the date. */
  private void addColumn(List<String> keywords, int unit) {
    ToLongFunction<Row> date = reader;
    Optional<Integer> found = called(keywords);
    if (date != null && found.isPresent()) {
      int column = found.get();
      if (DateText.parseTime(table.firstRow().text(column)) >= 0 || unit > 1) {
        reader =
            row ->
                date.applyAsLong(row)
                    + (unit > 1 ? unit * wholeNumber(row, column) : Dates.timeOfDay(row, column));
        used.add(column);
      }
    }
  }

  private static int wholeNumber(Row row, int column) {
    double value = Decimals.parse(row.text(column).replace(',', '.'), '.');
    if (!(value >= 0 && value <= 9999 && value == Math.rint(value))) {
      throw row.fault(
          column,
          Names.quote(row.text(column)) + " is no part of a date. Write it as a whole number.");
    }
    return (int) value;
  }
}
