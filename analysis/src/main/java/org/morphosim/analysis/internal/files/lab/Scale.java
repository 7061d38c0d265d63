package org.morphosim.analysis.internal.files.lab;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Quantities;
import org.morphosim.sim.internal.input.Words;

/** Finds how many seconds or micrometres one unit of a table's first column is. */
record Scale(Dimension dimension, String unitOption, String stepOption, String examples) {
  static final Scale TIME =
      new Scale(Dimension.TIME, "--time-unit", "--frame-interval", "s, ms, min or h");
  static final Scale LENGTH =
      new Scale(Dimension.LENGTH, "--position-unit", "--pixel-size", "um, nm or mm");

  double of(DataTable table, int column) {
    LabFile file = table.file();
    OptionalDouble stated =
        Quantities.sizeOf(table.unit(column).toLowerCase(Locale.ROOT), dimension);
    Optional<Double> given =
        file.option(stepOption)
            .map(step -> step.positive(dimension))
            .or(
                () ->
                    file.option(unitOption)
                        .map(
                            unit ->
                                Quantities.sizeOf(unit.text(), dimension)
                                    .orElseThrow(
                                        () ->
                                            unit.error("not such a unit. Use " + examples + "."))));
    if (given.isEmpty() && stated.isEmpty()) {
      throw file.error(
          table.label(column)
              + " has no unit. Give one with "
              + unitOption
              + " ("
              + examples
              + "), or give "
              + stepOption
              + " if it counts "
              + (dimension == Dimension.TIME ? "frames." : "pixels."));
    }
    if (given.isPresent() && stated.isPresent() && given.get() != stated.getAsDouble()) {
      throw file.error(
          table.label(column)
              + " is in "
              + table.unit(column)
              + ", which contradicts "
              + (file.option(stepOption).isPresent() ? stepOption : unitOption)
              + ". Leave the option out, or correct the file.");
    }
    double size = given.orElseGet(stated::getAsDouble);
    table
        .notes()
        .add(
            (dimension == Dimension.TIME ? "Time" : "Position")
                + " is in "
                + table.label(column)
                + ", in units of "
                + Words.number(size)
                + (dimension == Dimension.TIME ? " s." : " µm."));
    return size;
  }

  /**
   * A time or position from an option. Where the file's unit is another, a bare number could be in
   * either.
   */
  Optional<Double> option(LabFile file, String name, double unit) {
    return file.option(name)
        .map(
            field -> {
              double value = field.signed(dimension);
              if (unit != 1
                  && value != 0
                  && Quantities.dimensionOf(field.text()).equals(Optional.of(Dimension.NUMBER))) {
                throw field.error(
                    file.path()
                        + " does not count in "
                        + dimension.unit()
                        + ", so add a unit: "
                        + examples
                        + ".");
              }
              return value;
            });
  }
}
