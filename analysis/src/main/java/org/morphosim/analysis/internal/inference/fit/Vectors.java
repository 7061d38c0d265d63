package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.morphosim.analysis.internal.theory.Series;

/** Residuals, and changes in them, as vectors. */
final class Vectors {
  private Vectors() {}

  static double squares(double[] vector) {
    return Series.dot(vector, vector);
  }

  static double rootMeanSquare(double[] vector) {
    return Math.sqrt(squares(vector) / vector.length);
  }

  static double[] minus(double[] first, double[] second) {
    return Series.zip(first, second, (x, y) -> x - y);
  }

  /** The vectors of some things, one after another. */
  static <T> double[] join(List<T> things, Function<T, double[]> vector) {
    return things.stream().flatMapToDouble(thing -> Arrays.stream(vector.apply(thing))).toArray();
  }

  /** Orthonormal directions in which some vectors reach further than a given length. */
  static List<double[]> span(List<double[]> vectors, double least) {
    if (vectors.isEmpty()) {
      return List.of();
    }
    SimpleSVD<SimpleMatrix> parts =
        new SimpleMatrix(vectors.toArray(double[][]::new)).transpose().svd(true);
    double[] lengths = parts.getSingularValues();
    return IntStream.range(0, lengths.length)
        .filter(i -> lengths[i] > least)
        .mapToObj(i -> parts.getU().getColumn(i).getDDRM().getData())
        .toList();
  }
}
