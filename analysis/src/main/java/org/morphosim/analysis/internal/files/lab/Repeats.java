package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains times or positions that recur although no column tells their rows apart. */
final class Repeats {
  private static final int SHORTEST_TRACE = 3;

  private Repeats() {}

  /**
   * The specimens in a recording, each in rising order. Rows before a restart of the clock get
   * negative times.
   */
  static List<Recording> split(LabTable table, Recording recording) {
    List<List<Reading>> runs = runs(recording.readings());
    if (runs.size() == 1) {
      return List.of(recording);
    }
    boolean frap = table.assay() == Assay.FRAP;
    List<List<Reading>> traces = frap ? joinedAtBleaches(table, recording, runs) : runs;
    if (traces.size() == 1) {
      return List.of(recording.with(traces.get(0)));
    }
    Map<Double, List<Reading>> byCoordinate =
        recording.readings().stream()
            .collect(Collectors.groupingBy(Reading::x, TreeMap::new, Collectors.toList()));
    boolean stacked = areStacked(traces);
    boolean mostRecur =
        2 * byCoordinate.values().stream().filter(same -> same.size() > 1).count()
            > byCoordinate.size();
    long restart = recording.line(traces.get(1).get(0));
    String coordinate = table.assay().coordinate();
    if (!recording.labelled() && stacked) {
      table.note(
          "Each time that the "
              + coordinate
              + "s start again, another replicate begins: "
              + recording.signal().label()
              + " holds "
              + traces.size()
              + " replicates.");
      return numbered(recording, traces);
    }
    int count = byCoordinate.values().iterator().next().size();
    if (!recording.labelled()
        && mostRecur
        && byCoordinate.values().stream().allMatch(same -> same.size() == count)) {
      table.note(
          "Every "
              + coordinate
              + " occurs "
              + count
              + " times, so the rows are taken as "
              + count
              + " replicates, in the order given.");
      return numbered(
          recording,
          IntStream.range(0, count)
              .mapToObj(k -> byCoordinate.values().stream().map(same -> same.get(k)).toList())
              .toList());
    }
    if (frap && (stacked || mostRecur || anyRestarts(traces))) {
      throw table.error(
          "the times of \""
              + recording.name()
              + "\" repeat from line "
              + restart
              + ", and nothing says whose rows these are. Give each specimen a name of its own in a"
              + " column, and name that with --frap-specimen.");
    }
    table.note(
        "Some " + coordinate + "s repeat or are not in rising order, so the rows are sorted.");
    return List.of(recording.sorted());
  }

  /** The stretches in which the coordinate rises. */
  private static List<List<Reading>> runs(List<Reading> readings) {
    List<List<Reading>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= readings.size(); i++) {
      if (i == readings.size() || readings.get(i).x() <= readings.get(i - 1).x()) {
        runs.add(readings.subList(start, i));
        start = i;
      }
    }
    return runs;
  }

  private static List<List<Reading>> joinedAtBleaches(
      LabTable table, Recording recording, List<List<Reading>> runs) {
    List<List<Reading>> traces = new ArrayList<>();
    int next = 0;
    while (next < runs.size()) {
      List<Reading> run = runs.get(next++);
      if (next < runs.size() && precedesBleach(run, runs.get(next))) {
        if (table.has("--bleach-time")) {
          throw table.error(
              "the clock restarts at the bleach, on line "
                  + recording.line(runs.get(next).get(0))
                  + ". Leave --bleach-time out.");
        }
        table.note(
            "The clock restarts at the bleach, so the rows before the restart are the pre-bleach"
                + " rows.");
        double shift = last(run).x() + runs.get(next).get(1).x() - runs.get(next).get(0).x();
        traces.add(
            Stream.concat(
                    run.stream().map(reading -> reading.at(reading.x() - shift)),
                    runs.get(next++).stream())
                .toList());
      } else {
        traces.add(run);
      }
    }
    return traces;
  }

  /** Whether a run is level and far above the start of the next, whose clock starts near zero. */
  private static boolean precedesBleach(List<Reading> run, List<Reading> next) {
    if (next.size() < SHORTEST_TRACE
        || next.get(0).x() < 0
        || next.get(0).x() > next.get(2).x() - next.get(0).x()) {
      return false;
    }
    DoubleSummaryStatistics before =
        run.stream().mapToDouble(Reading::corrected).summaryStatistics();
    double drop = before.getAverage() - next.get(0).corrected();
    return run.size() <= next.size()
        && drop > BleachFinder.LEAST_DROP * Math.abs(before.getAverage())
        && before.getMax() - before.getMin() < drop / 2
        && last(run).corrected() - run.get(0).corrected() < drop / 5;
  }

  /**
   * Whether every run is a trace that goes back over the one before it, as a slip in one row would
   * not.
   */
  private static boolean areStacked(List<List<Reading>> runs) {
    return runs.stream().allMatch(run -> run.size() >= SHORTEST_TRACE)
        && IntStream.range(1, runs.size())
            .allMatch(i -> goesBackOver(runs.get(i - 1), runs.get(i)));
  }

  private static boolean anyRestarts(List<List<Reading>> runs) {
    return IntStream.range(1, runs.size())
        .anyMatch(
            i ->
                runs.get(i).size() >= SHORTEST_TRACE
                    && runs.get(i - 1).size() > 1
                    && runs.get(i).get(0).x() == runs.get(i - 1).get(0).x());
  }

  private static boolean goesBackOver(List<Reading> earlier, List<Reading> later) {
    return later.get(1).x() < last(earlier).x() && last(later).x() > earlier.get(0).x();
  }

  private static Reading last(List<Reading> run) {
    return run.get(run.size() - 1);
  }

  private static List<Recording> numbered(Recording whole, List<List<Reading>> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new Recording(
                    whole.name() + ", replicate " + (i + 1), whole.signal(), false, parts.get(i)))
        .toList();
  }
}
