package org.morphosim.sim.internal.image;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;

/**
 * Places a junction to a fraction of a pixel, at the point that is nearest to the lines of its
 * sides by least squares. Without this, all the junctions of a regular sheet can be rounded the
 * same way, which changes λ by 2% at ten pixels to a cell.
 */
final class JunctionFit {
  /** How many sides of pixels show the direction in which a boundary leaves a junction. */
  private static final int FEWEST_STEPS = 3;

  private static final int MOST_STEPS = 12;

  /** Corners that move by less than half a pixel along each axis make no boundaries cross. */
  private static final double FURTHEST = 0.45;

  /** The weight of staying put, which settles a junction whose sides are nearly parallel. */
  private static final double STAY = 0.05;

  private final Coordinate corner;
  private boolean fixed;

  /** The normal equations for the move, as a symmetric matrix and a right-hand side. */
  private double xx = STAY;

  private double xy;
  private double yy = STAY;
  private double towardsX;
  private double towardsY;

  private JunctionFit(Coordinate corner) {
    this.corner = corner;
  }

  /** Moves the boundaries' ends, except on the tissue's edge and beside very short sides. */
  static void refine(List<Boundary> boundaries) {
    Map<Coordinate, JunctionFit> fits = new HashMap<>();
    for (Boundary boundary : boundaries) {
      for (boolean last : new boolean[] {false, true}) {
        List<Coordinate> path = boundary.fromEnd(last, MOST_STEPS);
        JunctionFit fit = fits.computeIfAbsent(path.get(0), JunctionFit::new);
        fit.fixed |= boundary.isFree() || path.size() <= FEWEST_STEPS;
        fit.add(path);
      }
    }
    for (Boundary boundary : boundaries) {
      boundary.moveEnds(end -> Objects.requireNonNull(fits.get(end)).position());
    }
  }

  /** Adds the line of total least squares through the middles of a staircase's steps. */
  private void add(List<Coordinate> path) {
    int steps = path.size() - 1;
    double[] xs = new double[steps];
    double[] ys = new double[steps];
    Arrays.setAll(xs, i -> (path.get(i).x + path.get(i + 1).x) / 2 - corner.x);
    Arrays.setAll(ys, i -> (path.get(i).y + path.get(i + 1).y) / 2 - corner.y);
    double meanX = Arrays.stream(xs).sum() / steps;
    double meanY = Arrays.stream(ys).sum() / steps;
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < steps; i++) {
      cosine += (xs[i] - meanX) * (xs[i] - meanX) - (ys[i] - meanY) * (ys[i] - meanY);
      sine += 2 * (xs[i] - meanX) * (ys[i] - meanY);
    }
    // These belong to twice the line's angle, and give the projection onto its normal.
    double norm = Math.sqrt(cosine * cosine + sine * sine);
    if (norm > 0) {
      double alongX = (1 - cosine / norm) / 2;
      double mixed = -sine / norm / 2;
      xx += alongX;
      xy += mixed;
      yy += 1 - alongX;
      towardsX += alongX * meanX + mixed * meanY;
      towardsY += mixed * meanX + (1 - alongX) * meanY;
    }
  }

  private Coordinate position() {
    double determinant = xx * yy - xy * xy;
    return fixed
        ? corner
        : new Coordinate(
            corner.x + limited((yy * towardsX - xy * towardsY) / determinant),
            corner.y + limited((xx * towardsY - xy * towardsX) / determinant));
  }

  /** Whole 128ths are exact as doubles, so corners that lie in line stay so. */
  private static double limited(double move) {
    return Math.rint(128 * Math.max(-FURTHEST, Math.min(FURTHEST, move))) / 128;
  }
}
