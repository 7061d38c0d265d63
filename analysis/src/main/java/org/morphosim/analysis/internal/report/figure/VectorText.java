package org.morphosim.analysis.internal.report.figure;

import java.awt.geom.AffineTransform;
import java.nio.charset.StandardCharsets;

/** The text of a vector file, with numbers written briefly and alike in every locale. */
final class VectorText {
  private final StringBuilder text = new StringBuilder(1 << 16);

  VectorText add(String words) {
    text.append(words);
    return this;
  }

  /** Adds a coordinate, to a hundredth of a unit. */
  VectorText number(double value) {
    return number(value, 100);
  }

  /** Adds a number, rounded to one part in {@code parts}, which is a power of ten. */
  VectorText number(double value, int parts) {
    long whole = Math.round(Math.min(1e7, Math.abs(value)) * parts);
    text.append(value < 0 && whole > 0 ? "-" : "").append(whole / parts);
    int rest = (int) (whole % parts);
    if (rest > 0) {
      text.append('.');
    }
    for (int place = parts / 10; rest > 0; place /= 10) {
      text.append((char) ('0' + rest / place));
      rest %= place;
    }
    return this;
  }

  /** Adds the first of some coordinates, each followed by a space. */
  VectorText numbers(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      number(values[i]).add(" ");
    }
    return this;
  }

  /** Adds a transform's six numbers in the order of both PDF and SVG, each followed by a space. */
  VectorText matrix(AffineTransform transform) {
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    for (double entry : matrix) {
      number(entry, 1_000_000).add(" ");
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  byte[] bytes() {
    return toString().getBytes(StandardCharsets.UTF_8);
  }
}
