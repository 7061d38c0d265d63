package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.sim.internal.input.Quantities;

/** Finds the columns of the signal, and of its errors, reference and background. */
final class SignalColumns {
  /** Such as "0.35 ± 0.02" or "12 AU", which is meant as a measurement. */
  private static final Pattern NUMBER_AND_MORE =
      Pattern.compile("[<>~]? ?-?\\d+([.,]\\d+[^\\d.]| \\D).*");

  private final LabTable table;
  private final Assay assay;
  private final Map<Column, Role> known;
  private final List<Column> measured;
  private final Map<Column, Role> found = new LinkedHashMap<>();

  /**
   * Prepares the search.
   *
   * @param known the roles given so far
   * @param free the other columns
   */
  SignalColumns(LabTable table, Map<Column, Role> known, List<Column> free) {
    this.table = table;
    this.known = known;
    assay = table.assay();
    measured = free.stream().filter(this::isMeasured).toList();
  }

  Map<Column, Role> find() {
    List<Column> plain =
        measured.stream()
            .filter(
                column ->
                    Stream.of(Names.ERROR, Names.REFERENCE, Names.BACKGROUND)
                        .noneMatch(names -> names.heads(column)))
            .toList();
    List<Column> signals = known(Role.SIGNAL);
    if (signals.isEmpty()) {
      signals = signals(plain);
      signals.forEach(column -> found.put(column, Role.SIGNAL));
      if (assay.isTimed() && signals.stream().noneMatch(Names.PROCESSED::heads)) {
        findRegions(Names.REFERENCE, Role.REFERENCE, signals);
        findRegions(Names.BACKGROUND, Role.BACKGROUND, signals);
      }
    }
    if (signals.size() == 1 && known(Role.ERROR).isEmpty()) {
      errors(signals.get(0), plain).ifPresent(column -> found.put(column, Role.ERROR));
    }
    return found;
  }

  private List<Column> known(Role role) {
    return table.columns().stream().filter(column -> known.get(column) == role).toList();
  }

  private boolean isMeasured(Column column) {
    if (!column.isNumeric()) {
      return 2
                  * column.cells().stream()
                      .filter(cell -> NUMBER_AND_MORE.matcher(cell.text()).matches())
                      .count()
              > table.size()
          && !new Labels(column).recur();
    }
    List<Column> axes = known(assay.axis());
    boolean namedAsAxis = Names.axis(assay).heads(column) && !Names.LETTER_AND_NUMBER.heads(column);
    boolean beforeAxis = !axes.isEmpty() && column.index() < axes.get(0).index();
    boolean repeatsAxis =
        axes.stream().anyMatch(axis -> Arrays.equals(axis.numbers(), column.numbers()));
    boolean onlyCounts = Sequences.counts(column) && (beforeAxis || table.size() > 4);
    return !(namedAsAxis || repeatsAxis || onlyCounts)
        && !(beforeAxis
            && column.name().isEmpty()
            && Sequences.isWhole(column)
            && Sequences.rises(column))
        && !Names.STEP.heads(column)
        && !(Names.COUNTER.heads(column) && !column.name().equalsIgnoreCase("count"))
        && !Quantities.isUnit(Names.markedUnit(column))
        && !ClockTimes.fill(column);
  }

  private List<Column> signals(List<Column> plain) {
    plain.forEach(Column::requireSavedValues);
    List<Column> candidates =
        plain.stream().filter(column -> plain.size() == 1 || !isSetting(column)).toList();
    String option = assay.option("values");
    if (candidates.isEmpty()) {
      throw table.error(
          "it needs a column of values"
              + (known(assay.axis()).isEmpty()
                  ? ""
                  : " beside " + DataTable.labels(known(assay.axis())))
              + ". Check "
              + assay.axisOption()
              + " and "
              + option
              + ".");
    }
    List<Column> single =
        candidates.stream().filter(column -> !Names.SUMMARY.heads(column)).toList();
    if (single.size() > 1 && (table.says(option, "all") || areReplicates(single))) {
      return single;
    }
    if (candidates.size() == 1 || table.says(option, "all")) {
      return candidates;
    }
    List<Column> means = candidates.stream().filter(Names.MEAN::heads).toList();
    if (means.size() == 1 && single.stream().noneMatch(Names.PROCESSED::heads)) {
      return means;
    }
    throw table.error(
        "it is unclear which of "
            + DataTable.labels(candidates)
            + " to fit. Name one with "
            + option
            + ", or say "
            + option
            + " all if they are replicates."
            + (assay.isTimed()
                ? " For a raw trace, also name --frap-background and --frap-reference."
                : ""));
  }

  /** A named column with one value throughout, such as an area or a laser's power. */
  private static boolean isSetting(Column column) {
    return column.isNumeric()
        && !Sequences.varies(column)
        && !column.name().isEmpty()
        && Names.stem(column.name()).isEmpty();
  }

  /** Whether the names differ only in a number, and that number is not a region's or a dose. */
  private static boolean areReplicates(List<Column> columns) {
    List<Optional<String>> stems =
        columns.stream().map(column -> Names.stem(column.heading().fullName())).distinct().toList();
    boolean underSpecimens =
        columns.stream().map(Column::name).distinct().count() == 1
            && columns.stream()
                .allMatch(
                    column ->
                        Names.stem(column.heading().group())
                            .filter(Names.SPECIMEN::matches)
                            .isPresent())
            && columns.stream().map(column -> column.heading().group()).distinct().count()
                == columns.size();
    return underSpecimens
        || (stems.size() == 1
            && stems
                .get(0)
                .filter(
                    stem ->
                        Stream.of(Names.IMAGE_PART, Names.CONDITION, Names.TIME)
                            .noneMatch(names -> names.matches(stem)))
                .isPresent());
  }

  private void findRegions(Names names, Role role, List<Column> signals) {
    List<Column> regions = measured.stream().filter(names::heads).toList();
    if (!known(role).isEmpty() || regions.isEmpty()) {
      return;
    }
    if (regions.size() > 1 && regions.size() != signals.size()) {
      String word = role.name().toLowerCase(Locale.ROOT);
      throw table.error(
          "it is unclear which of "
              + DataTable.labels(regions)
              + " is the "
              + word
              + ". Name it with "
              + assay.option(word)
              + ".");
    }
    regions.forEach(column -> found.put(column, role));
  }

  /**
   * The errors that stand between a signal and the next measurement, or the only ones there are.
   */
  private Optional<Column> errors(Column signal, List<Column> plain) {
    List<Column> others =
        plain.stream().filter(column -> !column.equals(signal) && !isSetting(column)).toList();
    int next =
        others.stream()
            .mapToInt(Column::index)
            .filter(index -> index > signal.index())
            .min()
            .orElse(Integer.MAX_VALUE);
    List<Column> own =
        measured.stream()
            .filter(Names.ERROR::heads)
            .filter(
                column ->
                    others.isEmpty() || (column.index() > signal.index() && column.index() < next))
            .toList();
    List<Column> best =
        own.size() > 1 ? own.stream().filter(Names.STANDARD_ERROR::heads).toList() : own;
    if (!own.isEmpty() && best.size() != 1) {
      throw table.error(
          "it is unclear which of "
              + DataTable.labels(own)
              + " holds the errors of "
              + signal.label()
              + ". Name it with "
              + assay.option("error")
              + ".");
    }
    return best.stream().findFirst();
  }
}
