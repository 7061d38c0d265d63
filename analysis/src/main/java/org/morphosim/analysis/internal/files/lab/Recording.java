package org.morphosim.analysis.internal.files.lab;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.morphosim.analysis.internal.files.lab.table.Column;

/**
 * One specimen's readings as the file has them, before they are aligned or normalised.
 *
 * @param name what the user calls it
 * @param signal the column of its values
 * @param labelled whether a column of specimens gave it its rows
 */
record Recording(String name, Column signal, boolean labelled, List<Reading> readings) {
  Recording with(List<Reading> others) {
    return new Recording(name, signal, labelled, others);
  }

  Recording sorted() {
    return with(readings.stream().sorted(Comparator.comparingDouble(Reading::x)).toList());
  }

  double[] xs() {
    return each(Reading::x);
  }

  double[] each(ToDoubleFunction<Reading> quantity) {
    return readings.stream().mapToDouble(quantity).toArray();
  }

  long line(Reading reading) {
    return signal.line(reading.row());
  }
}
