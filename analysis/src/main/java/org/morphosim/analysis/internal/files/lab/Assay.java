package org.morphosim.analysis.internal.files.lab;

import java.util.Locale;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Words;

/** The kinds of measurement that a file can hold, with the options and words that differ. */
enum Assay {
  FRAP("--frap", Role.TIME, Dimension.TIME, "--time-unit", "--frame-interval", "frames"),
  TIME_COURSE("--frap", Role.TIME, Dimension.TIME, "--time-unit", "--frame-interval", "frames"),
  PROFILE(
      "--profile", Role.POSITION, Dimension.LENGTH, "--position-unit", "--pixel-size", "pixels");

  private final String prefix;
  private final Role axis;
  private final Dimension dimension;
  private final String unitOption;
  private final String stepOption;
  private final String steps;

  Assay(
      String prefix,
      Role axis,
      Dimension dimension,
      String unitOption,
      String stepOption,
      String steps) {
    this.prefix = prefix;
    this.axis = axis;
    this.dimension = dimension;
    this.unitOption = unitOption;
    this.stepOption = stepOption;
    this.steps = steps;
  }

  /** The full name of one of its options, such as {@code --frap-values}. */
  String option(String suffix) {
    return prefix + "-" + suffix;
  }

  /** The role of the column that the signal is measured against. */
  Role axis() {
    return axis;
  }

  /** "time" or "position". */
  String coordinate() {
    return axis.name().toLowerCase(Locale.ROOT);
  }

  boolean isTimed() {
    return axis == Role.TIME;
  }

  String axisOption() {
    return option(coordinate());
  }

  Dimension dimension() {
    return dimension;
  }

  String unitOption() {
    return unitOption;
  }

  String stepOption() {
    return stepOption;
  }

  /** "frames" or "pixels". */
  String steps() {
    return steps;
  }

  String usualUnits() {
    return isTimed() ? "s, ms, min or h" : "um, nm or mm";
  }

  /** A time or position with its unit. */
  String quantity(double value) {
    return Words.number(value) + (isTimed() ? " s" : " µm");
  }
}
