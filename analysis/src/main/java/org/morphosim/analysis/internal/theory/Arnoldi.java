package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** An orthonormal basis of the Krylov space of a linear map of norm about one, grown on demand. */
final class Arnoldi {
  /** A new direction this short is round-off: the space is closed under the map. */
  private static final double CLOSED = 1e-14;

  private final UnaryOperator<double[]> map;
  private final List<double[]> vectors = new ArrayList<>();

  /** Column j holds the image of vector j in the basis. */
  private final List<double[]> columns = new ArrayList<>();

  Arnoldi(UnaryOperator<double[]> map, double[] start) {
    this.map = map;
    double length = norm(start);
    vectors.add(Series.map(start, value -> value / length));
  }

  /**
   * The map within the first {@code wanted} vectors, or within fewer if they are closed under it.
   */
  DMatrixRMaj hessenberg(int wanted) {
    while (columns.size() < Math.min(wanted, vectors.size())) {
      grow();
    }
    int size = Math.min(wanted, columns.size());
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < Math.min(size, j + 2); i++) {
        matrix.set(i, j, columns.get(j)[i]);
      }
    }
    return matrix;
  }

  /** The weighted sum of the first vectors. */
  double[] combine(double[] weights) {
    double[] sum = new double[vectors.get(0).length];
    for (int i = 0; i < weights.length; i++) {
      addScaled(vectors.get(i), weights[i], sum);
    }
    return sum;
  }

  /** The products of some weights with each of the first vectors. */
  double[] project(double[] weights, int count) {
    return vectors.stream()
        .limit(count)
        .mapToDouble(vector -> Series.dot(weights, vector))
        .toArray();
  }

  static double norm(double[] vector) {
    return Math.sqrt(Series.dot(vector, vector));
  }

  /** Gram–Schmidt twice over, which keeps the basis orthogonal to round-off. */
  private void grow() {
    int count = vectors.size();
    double[] image = map.apply(vectors.get(count - 1));
    double[] column = new double[count + 1];
    for (int i = 0; i < 2 * count; i++) {
      double overlap = Series.dot(vectors.get(i % count), image);
      column[i % count] += overlap;
      addScaled(vectors.get(i % count), -overlap, image);
    }
    column[count] = norm(image);
    columns.add(column);
    if (column[count] > CLOSED) {
      vectors.add(Series.map(image, value -> value / column[count]));
    }
  }

  private static void addScaled(double[] vector, double factor, double[] into) {
    for (int i = 0; i < vector.length; i++) {
      into[i] += factor * vector[i];
    }
  }
}
