package org.morphosim.analysis.internal.files.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFile;
import org.morphosim.analysis.internal.files.lab.ProfileFile;
import org.morphosim.analysis.internal.files.lab.TimeCourseFile;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Finds and reads the files that a study's experiments name. */
final class DataFiles {
  private static final int MOST_FILES = 500;

  private final Path folder;
  private final Consumer<Curve> onRead;

  /** Where each set of numbers was first met. */
  private final Map<List<Double>, String> seen = new HashMap<>();

  DataFiles(Path folder, Consumer<Curve> onRead) {
    this.folder = folder;
    this.onRead = onRead;
  }

  /**
   * The curves under an experiment's {@code data}. Each item is a pattern, or a file with options.
   */
  List<Curve> read(Field experiment, String assay, UnaryOperator<Curve> window) {
    Map<String, String> common = ReadingOptions.of(experiment, assay);
    List<Map.Entry<Field, LabFile>> files = new ArrayList<>();
    for (Field item : experiment.get("data").oneOrMore()) {
      Map<String, String> options = new HashMap<>(common);
      if (item.isObject()) {
        options.putAll(ReadingOptions.of(item.allowOnly("file", "options"), assay));
      }
      matches(item.isObject() ? item.get("file") : item)
          .forEach(path -> files.add(Map.entry(item, new LabFile(path, options))));
    }
    if (files.isEmpty() || files.size() > MOST_FILES) {
      throw experiment
          .get("data")
          .error(
              "it names "
                  + Words.count(files.size(), "file")
                  + ". Give from 1 to "
                  + MOST_FILES
                  + ".");
    }
    return files.stream()
        .map(
            each ->
                each.getKey().explaining(() -> once(window.apply(curve(each.getValue(), assay)))))
        .toList();
  }

  private static Curve curve(LabFile file, String assay) {
    return ReadingOptions.inStudyTerms(
            () ->
                switch (assay) {
                  case "frap" -> FrapFile.read(file);
                  case "profile" -> ProfileFile.read(file);
                  default -> TimeCourseFile.read(file);
                })
        .reworded(ReadingOptions::reworded);
  }

  /** Numbers that count twice would narrow every interval. */
  private Curve once(Curve curve) {
    onRead.accept(curve);
    List<Double> numbers =
        curve.specimens().stream()
            .flatMapToDouble(
                each -> DoubleStream.concat(Arrays.stream(each.xs()), Arrays.stream(each.values())))
            .boxed()
            .toList();
    String earlier = numbers.isEmpty() ? null : seen.putIfAbsent(numbers, curve.name());
    if (earlier != null) {
      throw new InputException(
          curve.name()
              + (earlier.equals(curve.name())
                  ? " is read twice"
                  : " holds the same numbers as " + earlier)
              + ", and they would count as two specimens. Keep one of the two.");
    }
    return curve;
  }

  /** The files that a pattern names, in which * stands for any characters and ? for one. */
  private List<Path> matches(Field pattern) {
    String text = pattern.text().strip().replace('\\', '/');
    if (text.chars().noneMatch(DataFiles::isWildcard)) {
      return List.of(pattern.file());
    }
    int fixed = text.lastIndexOf('/', text.replace('?', '*').indexOf('*')) + 1;
    List<Path> found =
        List.of(pattern.explaining(() -> folder.resolve(Scenarios.path(text.substring(0, fixed)))));
    for (String step : text.substring(fixed).split("/+", -1)) {
      Pattern name =
          Pattern.compile(
              Pattern.quote(step).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"),
              Pattern.CASE_INSENSITIVE);
      found =
          found.stream()
              .filter(Files::isDirectory)
              .flatMap(parent -> children(parent, name).stream())
              .toList();
    }
    List<Path> files = found.stream().filter(Files::isRegularFile).toList();
    if (files.isEmpty()) {
      throw pattern.error(
          "no file matches this pattern. Paths start from the study's folder, "
              + folder.toAbsolutePath().normalize()
              + ".");
    }
    return files;
  }

  /** Systems and spreadsheets leave hidden files and locks beside the real ones. */
  private static List<Path> children(Path parent, Pattern name) {
    try (Stream<Path> all = Files.list(parent)) {
      return all.filter(
              child -> {
                String own = String.valueOf(child.getFileName());
                return name.matcher(own).matches() && !own.startsWith(".") && !own.startsWith("~$");
              })
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw TextFiles.unreadable(parent, e);
    }
  }

  private static boolean isWildcard(int character) {
    return character == '*' || character == '?';
  }
}
