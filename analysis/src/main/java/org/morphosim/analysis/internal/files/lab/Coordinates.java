package org.morphosim.analysis.internal.files.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.lab.table.Cell;
import org.morphosim.analysis.internal.files.lab.table.ClockTime;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Quantities;

/** Turns a table's times or positions into seconds or micrometres. */
final class Coordinates {
  private final LabTable table;
  private final Assay assay;
  private final List<Column> axes;

  Coordinates(LabTable table, List<Column> axes) {
    this.table = table;
    this.axes = axes;
    assay = table.assay();
  }

  /** The size of the unit that a column's heading gives, or else its first cell with a unit. */
  static OptionalDouble statedUnit(Assay assay, Column column) {
    return Stream.concat(
            Stream.of(Names.unit(column)),
            IntStream.range(0, column.size())
                .mapToObj(column::unit)
                .filter(unit -> !unit.isEmpty())
                .limit(1))
        .flatMapToDouble(unit -> Quantities.sizeOf(unit, assay.dimension()).stream())
        .findFirst();
  }

  static OptionalDouble givenUnit(LabTable table) {
    Assay assay = table.assay();
    return table.file().option(assay.unitOption()).stream()
        .mapToDouble(
            unit ->
                Quantities.sizeOf(unit.text(), assay.dimension())
                    .orElseThrow(
                        () -> unit.error("not such a unit. Use " + assay.usualUnits() + ".")))
        .findFirst();
  }

  static Optional<Double> givenStep(LabTable table) {
    Assay assay = table.assay();
    return table.file().option(assay.stepOption()).map(step -> step.positive(assay.dimension()));
  }

  /** The coordinate of each row, or NaN where a cell is empty. */
  double[] of(Column axis) {
    if (assay.isTimed() && ClockTimes.fill(axis)) {
      if (table.has(assay.stepOption())) {
        throw table.error(
            axis.label()
                + " holds clock times, which contradicts "
                + assay.stepOption()
                + ". Leave the option out.");
      }
      return new ClockTimes(table, axis).seconds();
    }
    double[] numbers = IntStream.range(0, table.size()).mapToDouble(axis::value).toArray();
    double unit = unit(axis);
    table.note(
        (assay.isTimed() ? "Time" : "Position")
            + " is in "
            + axis.label()
            + ", in "
            + unitName(unit)
            + ".");
    return IntStream.range(0, table.size())
        .mapToDouble(row -> decimal(numbers[row] * unit(axis, row, unit)))
        .toArray();
  }

  /** The distance from one row to the next, for a table without a column of coordinates. */
  double step() {
    double step =
        givenStep(table)
            .orElseThrow(
                () ->
                    table.error(
                        "found no column of "
                            + assay.coordinate()
                            + "s. Name it with "
                            + assay.axisOption()
                            + ", or give "
                            + assay.stepOption()
                            + " if the rows are successive "
                            + assay.steps()
                            + "."));
    table.note(
        "No column holds "
            + assay.coordinate()
            + "s, so the rows are taken to be "
            + assay.quantity(step)
            + " apart, starting at 0.");
    return step;
  }

  /**
   * A time or position from an option. Where the file's unit is another, a bare number could be in
   * either.
   */
  Optional<Double> option(String name) {
    return table.file().option(name).map(this::quantity);
  }

  /** A number without the round-off that would keep equal coordinates apart. */
  static double decimal(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(15)).doubleValue()
        : value;
  }

  private String unitName(double size) {
    return (assay.isTimed()
            ? Map.of(1e-3, "milliseconds", 1.0, "seconds", 60.0, "minutes", 3600.0, "hours")
            : Map.of(1e-3, "nanometres", 1.0, "micrometres"))
        .getOrDefault(size, "units of " + assay.quantity(size));
  }

  private double quantity(Field field) {
    Optional<Column> clock = axes.stream().filter(ClockTimes::fill).findFirst();
    Optional<ClockTime> time = ClockTime.parse(field.text().strip());
    if (clock.isPresent() && time.isPresent()) {
      return new ClockTimes(table, clock.get()).seconds(time.get(), field::error);
    }
    double value = field.signed(assay.dimension());
    boolean sameUnit =
        clock.isEmpty()
            && (axes.isEmpty() ? step() == 1 : axes.stream().allMatch(axis -> unit(axis) == 1));
    if (!sameUnit
        && value != 0
        && Quantities.dimensionOf(field.text()).equals(Optional.of(Dimension.NUMBER))) {
      throw field.error(
          table.file().path()
              + " does not count in "
              + assay.dimension().unit()
              + ", so add a unit: "
              + assay.usualUnits()
              + ".");
    }
    return decimal(value);
  }

  private double unit(Column axis) {
    OptionalDouble stated = statedUnit(assay, axis);
    Optional<Double> step = givenStep(table);
    OptionalDouble given = step.map(OptionalDouble::of).orElseGet(() -> givenUnit(table));
    if (step.isEmpty()
        && stated.isEmpty()
        && (Names.STEP.heads(axis) || Names.STEP.matches(Names.unit(axis)))) {
      throw table.error(
          axis.label()
              + " counts "
              + assay.steps()
              + ". Give their spacing with "
              + assay.stepOption()
              + ".");
    }
    if (given.isEmpty() && stated.isEmpty()) {
      throw table.error(
          axis.label()
              + " has no unit. Give one with "
              + assay.unitOption()
              + " ("
              + assay.usualUnits()
              + "), or give "
              + assay.stepOption()
              + " if it counts "
              + assay.steps()
              + ".");
    }
    if (given.isPresent() && stated.isPresent() && given.getAsDouble() != stated.getAsDouble()) {
      throw table.error(
          axis.label()
              + " is in "
              + unitName(stated.getAsDouble())
              + ", which contradicts "
              + (step.isPresent() ? assay.stepOption() : assay.unitOption())
              + ". Leave the option out, or correct the file.");
    }
    return given.orElseGet(stated::getAsDouble);
  }

  /** A cell's own unit comes before its column's. */
  private double unit(Column axis, int row, double columnUnit) {
    Cell cell = axis.cell(row);
    OptionalDouble own = Quantities.sizeOf(axis.unit(row), assay.dimension());
    if (cell instanceof Cell.Clock || (own.isEmpty() && !axis.unit(row).isEmpty())) {
      throw axis.error(
          row,
          "\""
              + cell.text()
              + "\" is not written like the other "
              + assay.coordinate()
              + "s. Write them all in one way.");
    }
    return own.orElse(columnUnit);
  }
}
