package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scheme.Place;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Converts between counts by site and amplitudes by mode.
 *
 * <p>The tissue's N cells are mirrored into a ring of 2N, whose modes are q = πm/N for m = 0..N.
 * With x in cells from the left edge, a compartment's amplitude is Σ count·cos(qx). The two faces
 * of a pool are combined: the left one's entry holds the cosine amplitude of left + right, and the
 * right one's the sine amplitude of left − right. That keeps every {@link ModeMatrix} real.
 */
final class ModeBasis implements Basis {
  /** Below this share of a compartment's peak, a transformed value is round-off. */
  private static final double ROUND_OFF = 1e-14;

  static {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final Sites sites;
  private final int cells;
  private final int[][] rows;
  private final DoubleFFT_1D transform;

  /** The phase of half a cell, by which cells lie off the gaps. */
  private final double[] halfCos;

  private final double[] halfSin;

  ModeBasis(Sites sites) {
    this.sites = sites;
    cells = sites.tissue().cellCount();
    rows = sites.compartments().stream().map(sites::along).toArray(int[][]::new);
    transform = new DoubleFFT_1D(2L * cells);
    halfCos =
        IntStream.rangeClosed(0, cells)
            .mapToDouble(m -> StrictMath.cos(wavenumber(m) / 2))
            .toArray();
    halfSin =
        IntStream.rangeClosed(0, cells)
            .mapToDouble(m -> StrictMath.sin(wavenumber(m) / 2))
            .toArray();
  }

  @Override
  public int size() {
    return modes() * width();
  }

  @Override
  public double accuracy() {
    return 1e-12;
  }

  @Override
  public Dynamics dynamics(Kinetics kinetics) {
    return new ModeDynamics(sites, this, kinetics);
  }

  int modes() {
    return cells + 1;
  }

  /** The number of amplitudes in each mode. */
  int width() {
    return rows.length;
  }

  double wavenumber(int mode) {
    return Math.PI * mode / cells;
  }

  /** Amplitudes, mode after mode. */
  @Override
  public double[] fromSites(double[] counts) {
    double[] amplitudes = new double[modes() * width()];
    for (int c = 0; c < width(); c++) {
      Compartment compartment = sites.compartments().get(c);
      double[] ring = new double[4 * cells];
      for (int i = 0; i < rows[c].length; i++) {
        ring[2 * i] =
            switch (compartment.side()) {
              case NONE -> counts[rows[c][i]];
              case LEFT -> counts[rows[c][i]] + counts[rows[c + 1][i]];
              case RIGHT -> counts[rows[c - 1][i]] - counts[rows[c][i]];
            };
      }
      transform.complexForward(ring);
      for (int m = 0; m < modes(); m++) {
        amplitudes[m * width() + c] =
            ring[2 * m] * phaseReal(compartment, m)
                + ring[2 * m + 1] * phaseImaginary(compartment, m);
      }
    }
    return amplitudes;
  }

  @Override
  public double[] toSites(double[] amplitudes) {
    double[] counts = new double[sites.count()];
    for (int c = 0; c < width(); c++) {
      Compartment compartment = sites.compartments().get(c);
      double[] ring = new double[4 * cells];
      for (int m = 0; m < modes(); m++) {
        double amplitude = amplitudes[m * width() + c] * share(m);
        ring[2 * m] = amplitude * phaseReal(compartment, m);
        ring[2 * m + 1] = amplitude * phaseImaginary(compartment, m);
      }
      transform.complexInverse(ring, false);
      for (int i = 0; i < rows[c].length; i++) {
        boolean halfGap = compartment.place() == Place.GAP && (i == 0 || i == cells);
        counts[rows[c][i]] = halfGap ? ring[2 * i] / 2 : ring[2 * i];
        if (compartment.side() == Compartment.Side.RIGHT) {
          double both = counts[rows[c - 1][i]];
          counts[rows[c - 1][i]] = (both + ring[2 * i]) / 2;
          counts[rows[c][i]] = (both - ring[2 * i]) / 2;
        }
      }
    }
    return counts;
  }

  @Override
  public double[] weights(SiteSum sum) {
    double[] bySite = new double[sites.count()];
    for (int term = 0; term < sum.terms(); term++) {
      Sites.Site site = sites.get(sum.site(term));
      Place place = site.compartment().place();
      boolean end =
          site.n() == sites.tissue().row().first(place)
              || site.n() == sites.tissue().everywhere().to();
      bySite[sum.site(term)] =
          sum.weight(term) / (place == Place.FACE || (place == Place.GAP && end) ? 2 : 1);
    }
    double[] weights = fromSites(bySite);
    Arrays.setAll(weights, i -> weights[i] * share(i / width()));
    return weights;
  }

  /** A mode's part in the inverse transform. The first and last have no mirror image. */
  private double share(int mode) {
    return (mode == 0 || mode == cells ? 1.0 : 2.0) / cells;
  }

  @Override
  public double[] toMeans(double[] amplitudes) {
    double[] means = toSites(amplitudes);
    for (int[] row : rows) {
      double peak = 0;
      for (int site : row) {
        peak = Math.max(peak, means[site]);
      }
      for (int site : row) {
        means[site] = means[site] > ROUND_OFF * peak ? means[site] : 0;
      }
    }
    return means;
  }

  /** The phase is 1 for gaps, e^(iq/2) for cosines at cells, and −i·e^(iq/2) for sines. */
  private double phaseReal(Compartment compartment, int mode) {
    if (compartment.place() == Place.GAP) {
      return 1;
    }
    return compartment.side() == Compartment.Side.RIGHT ? halfSin[mode] : halfCos[mode];
  }

  private double phaseImaginary(Compartment compartment, int mode) {
    if (compartment.place() == Place.GAP) {
      return 0;
    }
    return compartment.side() == Compartment.Side.RIGHT ? -halfCos[mode] : halfSin[mode];
  }
}
