package org.morphosim.sim.internal.image;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The width and height of a pixel in micrometres, as a file states them; NaN where it does not. */
record Calibration(double width, double height) {
  static final Calibration NONE = new Calibration(Double.NaN, Double.NaN);

  /** Larger pixels are a printer's or a screen's resolution, and could not show a cell. */
  private static final double LARGEST = 10;

  private static final double SMALLEST = 1e-4;
  private static final double SAME = 0.01;
  private static final int TIFF_INCH = 2;
  private static final int TIFF_CENTIMETRE = 3;

  /**
   * Reads OME's description, or else a TIFF's resolution with ImageJ's unit or the TIFF's own.
   *
   * @param alongX pixels per unit
   */
  static Calibration of(String description, double alongX, double alongY, int tiffUnit) {
    if (description.contains("PhysicalSizeX=")) {
      return new Calibration(ome(description, "X"), ome(description, "Y"));
    }
    String own = tiffUnit == TIFF_INCH ? "inch" : tiffUnit == TIFF_CENTIMETRE ? "cm" : "";
    String unit = find("(?m)^unit=(.*)$", description).orElse(own);
    String unitOfY = find("(?m)^yunit=(.*)$", description).orElse(unit);
    return new Calibration(micrometres(unit) / alongX, micrometres(unitOfY) / alongY);
  }

  /** Whether it was measured. Programs write exactly 1 µm when they know no better. */
  boolean isReal() {
    return width >= SMALLEST && width <= LARGEST && Math.abs(width - 1) > 1e-6;
  }

  boolean isSquare() {
    return Double.isNaN(height) || agreesWith(height);
  }

  boolean agreesWith(double size) {
    return Math.abs(size / width - 1) <= SAME;
  }

  private static double ome(String description, String axis) {
    String name = "PhysicalSize" + axis;
    return find(name + "=[\"'](\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)[\"']", description)
            .map(Double::parseDouble)
            .orElse(Double.NaN)
        * micrometres(find(name + "Unit=[\"']([^\"']*)", description).orElse("um"));
  }

  /** The sign for micro arrives in many encodings. */
  private static double micrometres(String unit) {
    String name =
        unit.strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^([^\\p{ASCII}]+|\\\\u00b5|\\\\u03bc|&#181;|&#xb5;)m$", "um");
    return switch (name) {
      case "um", "micron", "microns", "micrometer", "micrometre" -> 1;
      case "nm", "nanometer", "nanometre" -> 1e-3;
      case "mm" -> 1e3;
      case "cm" -> 1e4;
      case "inch" -> 25_400;
      case "m" -> 1e6;
      default -> Double.NaN;
    };
  }

  private static Optional<String> find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
