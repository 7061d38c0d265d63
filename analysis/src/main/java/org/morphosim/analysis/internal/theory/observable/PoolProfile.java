package org.morphosim.analysis.internal.theory.observable;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One pool, or the total, over a list of numbered places. */
public final class PoolProfile {
  private final String name;
  private final int[] numbers;
  private final double[] positions;
  private final int[] observables;
  private final int[] sizes;

  /** Each place's observable is a sum over as many cells as {@code sizes} says, or one site. */
  PoolProfile(String name, int[] numbers, double[] positions, int[] observables, int[] sizes) {
    this.name = name;
    this.numbers = numbers;
    this.positions = positions;
    this.observables = observables;
    this.sizes = sizes;
  }

  public String name() {
    return name;
  }

  public int length() {
    return observables.length;
  }

  /** The number of the cell, gap or band at an index. */
  public int n(int index) {
    return numbers[index];
  }

  public int observable(int index) {
    return observables[index];
  }

  public double position(int index) {
    return positions[index];
  }

  /** Where each place lies, in micrometres. */
  public double[] positions() {
    return positions.clone();
  }

  /** One place's part of a value for every observable; for a band, per cell. */
  public double pick(double[] values, int index) {
    return values[observables[index]] / sizes[index];
  }

  public double[] pick(double[] values) {
    return IntStream.range(0, length()).mapToDouble(index -> pick(values, index)).toArray();
  }

  /** The sum over the whole tissue. */
  public double sum(double[] values) {
    return Arrays.stream(observables).mapToDouble(observable -> values[observable]).sum();
  }
}
