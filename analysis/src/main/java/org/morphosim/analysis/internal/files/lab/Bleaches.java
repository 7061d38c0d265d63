package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Decides when each specimen in a file was bleached. */
final class Bleaches {
  /** A clock that starts later than this, in seconds, may be showing the time of day. */
  private static final double LATEST_CLOCK_START = 3600;

  private final LabTable table;
  private final List<Recording> all;
  private final List<BleachFinder> finders;

  private Bleaches(LabTable table, List<Recording> all) {
    this.table = table;
    this.all = all;
    finders =
        all.stream()
            .map(
                each ->
                    new BleachFinder(
                        each.xs(),
                        each.each(Reading::corrected),
                        explanation -> error(each, explanation)))
            .toList();
  }

  /** The time of each recording's bleach, on its own clock. The account says how it was decided. */
  static double[] times(LabTable table, Recordings recordings) {
    Bleaches bleaches = new Bleaches(table, recordings.all());
    double[] times = bleaches.decided(recordings);
    for (int i = 0; i < times.length; i++) {
      bleaches.finders.get(i).checkRecovery(times[i]);
    }
    return times;
  }

  private double[] decided(Recordings recordings) {
    Optional<Double> given = recordings.coordinates().option("--bleach-time");
    if (given.isPresent()) {
      table.note("The bleach is at " + seconds(given.get()) + ", as given.");
      return stated(given.get());
    }
    if (all.stream().anyMatch(each -> each.readings().get(0).x() < 0)) {
      table.note("The bleach is at 0 s, and earlier rows come before it.");
      return stated(0);
    }
    return found(recordings.onClock());
  }

  private double[] stated(double time) {
    finders.forEach(finder -> finder.check(time));
    return all.stream().mapToDouble(each -> time).toArray();
  }

  private double[] found(boolean onClock) {
    List<OptionalDouble> own = finders.stream().map(BleachFinder::find).toList();
    double[] candidates = own.stream().flatMapToDouble(OptionalDouble::stream).distinct().toArray();
    double[] shared = candidates.length > 0 ? candidates : inMean().stream().toArray();
    if (shared.length == 0) {
      for (int i = 0; i < all.size(); i++) {
        requireNoDoubtfulDrop(i);
        requireEarlyStart(all.get(i), onClock);
      }
      table.note("No drop was found, so time counts from the bleach.");
      return new double[all.size()];
    }
    double[] times =
        IntStream.range(0, all.size())
            .mapToDouble(i -> own.get(i).orElseGet(() -> sharedWithOthers(i, shared)))
            .toArray();
    table.note(
        Arrays.stream(times).distinct().count() == 1
            ? "The bleach was found just before the row at "
                + seconds(times[0])
                + ", which becomes time zero."
            : "Each trace is aligned on its own bleach, found just before these rows: "
                + DataTable.list(
                    IntStream.range(0, all.size())
                        .mapToObj(i -> all.get(i).name() + " at " + row(all.get(i), times[i]))
                        .toList())
                + ".");
    List<String> noisy =
        IntStream.range(0, all.size())
            .filter(i -> own.get(i).isEmpty())
            .mapToObj(i -> all.get(i).name())
            .toList();
    if (!noisy.isEmpty()) {
      table.note(
          "These traces are too noisy to show the row of their bleach alone, so it is taken from"
              + " the others: "
              + DataTable.list(noisy)
              + ".");
    }
    return times;
  }

  /** A drop that the noise hides in each trace may show in their mean, at the times they share. */
  private OptionalDouble inMean() {
    Map<Double, List<Reading>> rows =
        all.stream()
            .flatMap(each -> each.readings().stream())
            .collect(Collectors.groupingBy(Reading::x, TreeMap::new, Collectors.toList()));
    rows.values().removeIf(same -> same.size() != all.size());
    return new BleachFinder(
            rows.keySet().stream().mapToDouble(time -> time).toArray(),
            rows.values().stream()
                .mapToDouble(
                    same -> same.stream().mapToDouble(Reading::corrected).average().orElseThrow())
                .toArray(),
            table::error)
        .find();
  }

  private double sharedWithOthers(int index, double[] candidates) {
    double time =
        Arrays.stream(candidates)
            .filter(finders.get(index)::stepsDownAt)
            .findFirst()
            .orElseThrow(
                () ->
                    error(
                        all.get(index),
                        "no bleach was found, although other traces drop at "
                            + seconds(candidates[0])
                            + ". Give its time with --bleach-time, or leave the trace out with "
                            + (all.get(index).labelled() ? "--frap-where." : "--frap-values.")));
    finders.get(index).check(time);
    return Arrays.stream(all.get(index).xs())
        .filter(each -> each >= time)
        .findFirst()
        .orElseThrow();
  }

  private void requireNoDoubtfulDrop(int index) {
    OptionalDouble drop = finders.get(index).doubtfulDrop();
    if (drop.isPresent()) {
      throw error(
          all.get(index),
          "it is unclear whether the drop at "
              + seconds(drop.getAsDouble())
              + " is the bleach. Give the bleach's time with --bleach-time, which is 0 if time"
              + " counts from it.");
    }
  }

  private void requireEarlyStart(Recording recording, boolean onClock) {
    double[] times = recording.xs();
    if (times.length > 2
        && (2 * times[0] > times[times.length - 1]
            || (onClock && times[0] >= LATEST_CLOCK_START))) {
      throw error(
          recording,
          "no bleach was found, and the times start only at "
              + seconds(times[0])
              + ". Say when the bleach was with --bleach-time, which is 0 if time counts from it.");
    }
  }

  private InputException error(Recording recording, String explanation) {
    return table.error(
        all.size() == 1 ? explanation : "in \"" + recording.name() + "\", " + explanation);
  }

  private static String row(Recording recording, double time) {
    Reading first =
        recording.readings().stream()
            .filter(reading -> reading.x() >= time)
            .findFirst()
            .orElseThrow();
    return seconds(time) + " (line " + recording.line(first) + ")";
  }

  private static String seconds(double time) {
    return Words.number(time) + " s";
  }
}
