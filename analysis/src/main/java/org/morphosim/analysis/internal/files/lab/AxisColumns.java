package org.morphosim.analysis.internal.files.lab;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Quantities;

/** Finds the column of times or positions, where no option names it. */
final class AxisColumns {
  private static final double STEP_TOLERANCE = 0.02;

  private final LabTable table;
  private final Assay assay;
  private final List<Column> free;
  private final boolean signalKnown;
  private final boolean stepGiven;

  /**
   * Prepares the search.
   *
   * @param free the columns that have no role yet
   * @param signalKnown whether an option has named the signal
   */
  AxisColumns(LabTable table, List<Column> free, boolean signalKnown) {
    this.table = table;
    this.free = free;
    this.signalKnown = signalKnown;
    assay = table.assay();
    stepGiven = table.has(assay.stepOption());
  }

  /** One column; one for each specimen, if each has its own; or none, if each row is one step. */
  List<Column> find() {
    List<Column> candidates =
        free.stream()
            .filter(column -> Sequences.varies(column) && (isNamed(column) || hasUnitAlone(column)))
            .toList();
    if (candidates.isEmpty()) {
      return free.stream()
          .filter(column -> isNamed(column) && !Names.LETTER_AND_NUMBER.heads(column))
          .filter(column -> new Labels(column).distinct().size() > 1)
          .findFirst()
          .map(List::of)
          .orElseGet(this::unnamed);
    }
    List<Column> best = preferring(candidates, column -> !Names.LETTER_AND_NUMBER.heads(column));
    if (stepGiven) {
      best = preferring(best, column -> !hasUnit(column));
    }
    best = preferring(best, column -> hasUnit(column) || !Sequences.counts(column));
    best = preferring(best, this::isNamed);
    best = preferring(best, column -> !ClockTimes.fill(column));
    if (best.size() > 1 && alternateWithSignals(best)) {
      return best;
    }
    Column axis = agreed(best);
    candidates.stream()
        .filter(column -> !column.equals(axis) && isNamed(column))
        .forEach(column -> checkStep(axis, column));
    return List.of(axis);
  }

  /** Refuses a step between frames or pixels that a column with a unit contradicts. */
  private void checkStep(Column counter, Column other) {
    Optional<Double> step = Coordinates.givenStep(table);
    OptionalDouble unit = Coordinates.statedUnit(assay, other);
    if (step.isEmpty() || unit.isEmpty() || hasUnit(counter) || ClockTimes.fill(other)) {
      return;
    }
    double shown = unit.getAsDouble() * Sequences.span(other) / Sequences.span(counter);
    if (Math.abs(shown / step.get() - 1) > STEP_TOLERANCE) {
      throw table.error(
          other.label()
              + " has steps of "
              + assay.quantity(shown)
              + ", which contradicts "
              + assay.stepOption()
              + ". Leave the option out, or name the right column with "
              + assay.axisOption()
              + ".");
    }
  }

  private boolean isNamed(Column column) {
    return Names.axis(assay).heads(column) && !Names.ERROR.heads(column);
  }

  private boolean hasUnit(Column column) {
    return Coordinates.statedUnit(assay, column).isPresent() || ClockTimes.fill(column);
  }

  private boolean hasUnitAlone(Column column) {
    return Sequences.isOrdered(column)
        && (Quantities.sizeOf(Names.markedUnit(column), assay.dimension()).isPresent()
            || (assay.isTimed() && ClockTimes.fill(column)));
  }

  /** As in "time, disc 1, time, disc 2". */
  private boolean alternateWithSignals(List<Column> axes) {
    return axes.stream()
                .map(axis -> axis.name().replaceAll("[\\d\\W_]", "").toLowerCase(Locale.ROOT))
                .distinct()
                .count()
            == 1
        && axes.stream()
            .allMatch(
                axis ->
                    table.columns().stream()
                        .anyMatch(
                            next ->
                                next.index() == axis.index() + 1
                                    && next.isNumeric()
                                    && !axes.contains(next)));
  }

  /** Of columns that say the same in different units, the one with the finest. */
  private Column agreed(List<Column> rivals) {
    Column finest =
        Collections.min(
            rivals,
            Comparator.comparingDouble(
                column -> Coordinates.statedUnit(assay, column).orElse(Double.MAX_VALUE)));
    OptionalDouble unit = Coordinates.statedUnit(assay, finest);
    for (Column rival : rivals) {
      double proportion =
          unit.isPresent()
              ? unit.getAsDouble() * Sequences.span(finest) / Sequences.span(rival)
              : 1;
      if (!Sequences.agree(
          finest, unit.orElse(1), rival, Coordinates.statedUnit(assay, rival).orElse(proportion))) {
        throw unclear(rivals);
      }
    }
    return finest;
  }

  private List<Column> unnamed() {
    List<Column> numeric =
        free.stream()
            .filter(column -> column.isNumeric() && Sequences.present(column).length > 1)
            .filter(
                column ->
                    !((Names.SPECIMEN.heads(column) || Names.CONDITION.heads(column))
                        && new Labels(column).recur()))
            .toList();
    Optional<Column> steps =
        numeric.stream().filter(Names.STEP::heads).filter(Sequences::varies).findFirst();
    if (stepGiven && steps.isPresent()) {
      return List.of(steps.get());
    }
    if (numeric.size() < (signalKnown ? 1 : 2)) {
      return List.of();
    }
    Column first = numeric.get(0);
    List<Column> others = numeric.subList(1, numeric.size());
    if (stepGiven && !holdsSteps(first)) {
      return List.of();
    }
    if (!stepGiven && isSpecimenLike(first, others)) {
      return List.of();
    }
    boolean numbersRows = Sequences.counts(first) || new Labels(first).recur();
    List<Column> rivals =
        others.stream()
            .filter(
                column ->
                    Sequences.isEvenlySpaced(column)
                        || (signalKnown
                            && !stepGiven
                            && Sequences.isOrdered(column)
                            && Sequences.varies(column)))
            .toList();
    if (numbersRows && !rivals.isEmpty() && (signalKnown || others.size() > 1)) {
      throw unclear(Stream.concat(Stream.of(first), rivals.stream()).toList());
    }
    if (!stepGiven
        && !first.name().isEmpty()
        && Sequences.counts(first)
        && table.has(assay.unitOption())
        && !hasUnit(first)) {
      throw table.error(
          first.label()
              + " only counts the rows. If it counts "
              + assay.steps()
              + ", give "
              + assay.stepOption()
              + " in place of "
              + assay.unitOption()
              + ". Otherwise name the column of "
              + assay.coordinate()
              + "s with "
              + assay.axisOption()
              + ".");
    }
    return List.of(first);
  }

  /** Whether the first column numbers frames or pixels, and is not itself a measurement. */
  private boolean holdsSteps(Column first) {
    boolean whole = Sequences.isWhole(first);
    if (whole
        && Sequences.varies(first)
        && (Sequences.isEvenlySpaced(first)
            || (Sequences.isOrdered(first)
                && Sequences.present(first)[0] <= 1
                && Sequences.span(first) > 1))) {
      return true;
    }
    if ((whole && Sequences.rises(first))
        || Sequences.isEvenlySpaced(first)
        || (whole
            && Sequences.varies(first)
            && new Labels(first).recur()
            && new Labels(first).formBlocks())) {
      throw table.error(
          "it is unclear whether "
              + first.label()
              + " counts "
              + assay.steps()
              + " or is a measurement. Say "
              + assay.axisOption()
              + " "
              + (first.index() + 1)
              + " if it counts them, or "
              + assay.axisOption()
              + " none if the rows follow one another at equal steps.");
    }
    return false;
  }

  /** Whether a column is named like the next one, or holds nearly the same numbers. */
  private static boolean isSpecimenLike(Column first, List<Column> others) {
    if (others.isEmpty() || Sequences.isEvenlySpaced(first)) {
      return false;
    }
    Column next = others.get(0);
    Optional<String> stem =
        Names.stem(first.name()).filter(words -> !words.matches("|v|var|col|column"));
    return (stem.isPresent() && stem.equals(Names.stem(next.name())))
        || Series.max(Series.zip(first.numbers(), next.numbers(), (x, y) -> Math.abs(x - y)))
            < 0.15 * Sequences.span(first);
  }

  private InputException unclear(List<Column> rivals) {
    return table.error(
        "it is unclear which of "
            + DataTable.labels(rivals)
            + " holds the "
            + assay.coordinate()
            + "s. Name it with "
            + assay.axisOption()
            + ".");
  }

  private static List<Column> preferring(List<Column> columns, Predicate<Column> better) {
    List<Column> preferred = columns.stream().filter(better).toList();
    return preferred.isEmpty() ? columns : preferred;
  }
}
