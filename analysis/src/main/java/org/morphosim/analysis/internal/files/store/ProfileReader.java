package org.morphosim.analysis.internal.files.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** Reads the ensemble's columns of {@code profiles.csv} back, in any order of rows or columns. */
final class ProfileReader {
  private static final int MAX_MEGABYTES = 1000;
  private static final List<String> NEEDED = List.of("time_s", "pool", "n", "mean", "sd");
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .setIgnoreHeaderCase(true)
          .setTrim(true)
          .setAllowMissingColumnNames(true)
          .get();

  private final Path file;
  private final int replicates;
  private final double[] times;
  private final Observables observables;
  private final Map<String, PoolProfile> rows = new TreeMap<>();
  private final double[][] means;
  private final double[][] deviations;
  private long found;

  ProfileReader(Path file, Scenario scenario) {
    this.file = file;
    replicates = scenario.replicates();
    times = scenario.sampling().times();
    observables = new Observables(scenario);
    observables.rows().forEach(row -> rows.put(row.name(), row));
    means = new double[times.length][observables.count()];
    deviations = new double[times.length][observables.count()];
    Stream.concat(Stream.of(means), Stream.of(deviations))
        .forEach(sample -> Arrays.fill(sample, Double.NaN));
  }

  Profiles read() {
    try (CSVParser parser = CSVParser.parse(TextFiles.read(file, MAX_MEGABYTES), FORMAT)) {
      if (!NEEDED.stream().allMatch(parser.getHeaderMap()::containsKey)) {
        throw damaged(
            "the first line must name the columns "
                + String.join(",", NEEDED)
                + ", with commas between them");
      }
      for (CSVRecord record : parser) {
        if (record.stream().anyMatch(cell -> !cell.isEmpty())) {
          take(record, "line " + parser.getCurrentLineNumber());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw damaged("not valid CSV: " + e.getMessage());
    }
    long expected =
        (long) times.length * rows.values().stream().mapToInt(PoolProfile::length).sum();
    if (found < expected) {
      throw damaged(
          "it has "
              + Words.count(found)
              + " of the "
              + Words.count(expected)
              + " rows that its scenario gives");
    }
    return new Profiles(means, deviations);
  }

  private void take(CSVRecord record, String line) {
    if (!NEEDED.stream().allMatch(record::isSet)) {
      throw damaged(line + " is cut short");
    }
    int sample = sampleAt(number(record, "time_s", line));
    PoolProfile row = rows.get(record.get("pool"));
    double index = row == null ? -1 : number(record, "n", line) - row.n(0);
    if (sample < 0
        || row == null
        || index < 0
        || index >= row.length()
        || index != Math.rint(index)) {
      throw damaged(line + " has a time, pool or n that is not in its scenario");
    }
    int at = row.observable((int) index);
    if (!Double.isNaN(means[sample][at])) {
      throw damaged(line + " repeats an earlier row");
    }
    means[sample][at] = number(record, "mean", line);
    deviations[sample][at] = replicates == 1 ? Double.NaN : number(record, "sd", line);
    double halves = 2 * means[sample][at] * replicates;
    if (halves < 0
        || deviations[sample][at] < 0
        || Math.abs(halves - Math.rint(halves)) > 1e-3 + 1e-13 * halves) {
      throw damaged(line + " cannot come from counts in " + replicates + " replicates");
    }
    found++;
  }

  /** Allows for a spreadsheet having dropped the last digits. */
  private int sampleAt(double time) {
    int place = Arrays.binarySearch(times, time - 1e-12 * time);
    int next = place >= 0 ? place : -place - 1;
    return next < times.length && times[next] <= time + 1e-12 * time ? next : -1;
  }

  private double number(CSVRecord record, String column, String line) {
    String text = record.get(column);
    double value =
        Numerals.parse(text)
            .orElseThrow(
                () -> damaged(line + ": " + column + " = \"" + text + "\" is not a number"));
    if (!Double.isFinite(value)) {
      throw damaged(line + ": " + column + " is not finite");
    }
    return value;
  }

  private InputException damaged(String why) {
    return new InputException(
        file + ": " + why + ". Restore the file, or run the scenario.json beside it again.");
  }
}
