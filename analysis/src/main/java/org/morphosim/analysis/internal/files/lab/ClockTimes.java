package org.morphosim.analysis.internal.files.lab;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.Cell;
import org.morphosim.analysis.internal.files.lab.table.ClockTime;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.sim.internal.input.InputException;

/** A column of times written with colons, in seconds since the midnight before its first row. */
final class ClockTimes {
  private static final Pattern MINUTES_FIRST =
      Pattern.compile("(?i)(.*[^:a-z])?(mm?|min):(ss?|sec)\\b.*");
  private static final Pattern HOURS_FIRST = Pattern.compile("(?i)(.*[^:a-z])?hh?:(mm?|min)\\b.*");

  private final LabTable table;
  private final Column column;
  private final ClockTime first;

  ClockTimes(LabTable table, Column column) {
    this.table = table;
    this.column = column;
    first =
        column.cells().stream()
            .flatMap(cell -> ClockTime.parse(cell.text()).stream())
            .findFirst()
            .orElseThrow();
  }

  /** Whether most of a column's numbers are such times. */
  static boolean fill(Column column) {
    List<Cell> cells = column.cells();
    return column.isNumeric()
        && 2 * cells.stream().filter(Cell.Clock.class::isInstance).count()
            > cells.stream().filter(Cell::isNumeric).count();
  }

  double[] seconds() {
    double[] seconds = IntStream.range(0, table.size()).mapToDouble(this::seconds).toArray();
    table.note(
        "Time is in "
            + column.label()
            + ", as "
            + (first.ambiguous()
                ? inMinutes() ? "minutes and seconds." : "hours and minutes."
                : "clock times."));
    return first.date().isEmpty() ? acrossMidnight(seconds) : seconds;
  }

  /** A time that the user has typed as the column would show it. The date may be left out. */
  double seconds(ClockTime time, Function<String, InputException> error) {
    if (time.ambiguous()) {
      return inMinutes() ? time.seconds() / 60 : time.seconds();
    }
    if (time.date().isEmpty()) {
      return time.seconds();
    }
    long days = 0;
    if (!time.date().equals(first.date())) {
      if (time.day().isEmpty() || first.day().isEmpty()) {
        throw error.apply(
            "the date changes, and its day and month could be either way round. Write dates with"
                + " the year first, as in 2024-05-01.");
      }
      days = time.day().getAsLong() - first.day().getAsLong();
    }
    return (double) days * ClockTime.DAY + time.seconds() - time.offset() + first.offset();
  }

  private double seconds(int row) {
    double value = column.value(row);
    Optional<ClockTime> time = ClockTime.parse(column.cell(row).text());
    if (time.isEmpty() && (Double.isNaN(value) || value == 0)) {
      return value;
    }
    if (time.isEmpty() || time.get().date().isEmpty() != first.date().isEmpty()) {
      throw column.error(
          row,
          "\""
              + column.cell(row).text()
              + "\" is not written like the other times. Write them all in one way.");
    }
    return seconds(time.get(), explanation -> column.error(row, explanation));
  }

  /** Whether 2:30 is two and a half minutes, and not hours. */
  private boolean inMinutes() {
    OptionalDouble unit = Coordinates.givenUnit(table);
    if (unit.isPresent() && (unit.getAsDouble() == 60 || unit.getAsDouble() == 3600)) {
      return unit.getAsDouble() == 60;
    }
    String heading = column.name() + " " + column.heading().unit();
    boolean minutes = MINUTES_FIRST.matcher(heading).matches();
    boolean hours = column.cell(0) instanceof Cell.Clock clock && clock.stored();
    if (minutes == (hours || HOURS_FIRST.matcher(heading).matches())) {
      throw table.error(
          "the times in "
              + column.label()
              + " could be minutes and seconds, or hours and minutes. Say which comes before the"
              + " colon with --time-unit min or --time-unit h.");
    }
    return minutes;
  }

  /** A clock that goes from 23:59 to 0:01 has not been restarted. */
  private double[] acrossMidnight(double[] clock) {
    int[] rows =
        IntStream.range(0, clock.length).filter(row -> !Double.isNaN(clock[row])).toArray();
    double longestStep =
        IntStream.range(1, rows.length)
            .mapToDouble(i -> clock[rows[i]] - clock[rows[i - 1]])
            .max()
            .orElse(0);
    double[] seconds = clock.clone();
    double added = 0;
    for (int i = 1; i < rows.length; i++) {
      double step = clock[rows[i]] + ClockTime.DAY - clock[rows[i - 1]];
      if (step > 0
          && step <= Math.min(3 * longestStep, ClockTime.DAY / 4.0)
          && clock[rows[i]] < clock[rows[0]]) {
        added += ClockTime.DAY;
        table.note("The clock passes midnight on line " + column.line(rows[i]) + ".");
      }
      seconds[rows[i]] += added;
    }
    return seconds;
  }
}
