package org.morphosim.analysis.internal.files.lab;

/**
 * What one row of a file says about one specimen.
 *
 * @param row counted from 0 among the rows of data
 * @param x the time in seconds, or the position in micrometres
 * @param reference NaN if the file has none
 * @param background zero if the file has none
 */
record Reading(int row, double x, double signal, double reference, double background) {
  /** What the signal is divided by, to make up for fading. */
  double illumination() {
    return Double.isNaN(reference) ? 1 : reference - background;
  }

  /** The signal without background and fading. */
  double corrected() {
    return (signal - background) / illumination();
  }

  Reading at(double other) {
    return new Reading(row, other, signal, reference, background);
  }
}
