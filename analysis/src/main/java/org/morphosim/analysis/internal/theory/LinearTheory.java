package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;

/** The exact solution of a linear model. Looking at it costs one transform per compartment. */
final class LinearTheory implements Theory {
  private static final int LADDER = 26;

  private final Sites sites;
  private final Sampling sampling;
  private final ModeBasis basis;

  /** For each release, its size and the amplitudes of one of its molecules. */
  private final List<Long> batchSizes = new ArrayList<>();

  private final List<double[]> batches = new ArrayList<>();

  /** The amplitudes of all molecules that were not released. */
  private double[] secreted;

  private final @Nullable BurstCovariance bursts;
  private Kinetics kinetics;
  private ModeDynamics dynamics;
  private ModeDynamics.@Nullable Step lastStep;
  private double lastSpan;
  private double now;

  LinearTheory(Scenario scenario) {
    sites = scenario.sites();
    sampling = scenario.sampling();
    basis = new ModeBasis(sites);
    kinetics = scenario.kinetics();
    dynamics = new ModeDynamics(sites, basis, kinetics);
    secreted =
        scenario.start() == Start.STEADY
            ? dynamics.steadyState()
            : new double[basis.modes() * basis.width()];
    bursts = kinetics.source().burst() > 1 ? new BurstCovariance(basis) : null;
    if (bursts != null && scenario.start() == Start.STEADY) {
      bursts.settle(dynamics);
    }
  }

  @Override
  public void advanceTo(double time) {
    if (time > now) {
      double span = sampling.span(now, time);
      if (lastStep == null || span != lastSpan) {
        lastStep = dynamics.step(span);
        lastSpan = span;
      }
      secreted = lastStep.carryAndSecrete(secreted);
      batches.replaceAll(lastStep::carry);
      if (bursts != null) {
        bursts.advance(dynamics, lastStep, span);
      }
      now = time;
    }
  }

  @Override
  public void apply(Action action) {
    if (action instanceof Action.Bleach bleach) {
      BitSet lit = sites.covering(bleach.region());
      UnaryOperator<double[]> dim =
          amplitudes -> {
            double[] values = basis.toSites(amplitudes);
            lit.stream().forEach(site -> values[site] *= bleach.survival());
            return basis.toModes(values);
          };
      secreted = dim.apply(secreted);
      batches.replaceAll(dim);
      if (bursts != null) {
        bursts.transform(dim);
      }
    } else if (action instanceof Action.Release release) {
      double[] one = new double[sites.count()];
      one[sites.at(sites.compartment(release.compartment()), release.n())] = 1;
      batchSizes.add(release.count());
      batches.add(basis.toModes(one));
    } else if (action instanceof Action.SetRates change) {
      kinetics = kinetics.after(change);
      dynamics = new ModeDynamics(sites, basis, kinetics);
      lastStep = null;
    }
  }

  /**
   * The total of some cells at rising delays from now. Each delay is rounded to 2⁻²⁶ of the
   * longest, or finer, and reached by steps that are powers of two, so one exponential serves them
   * all. The last interval is such a step, so evenly spaced delays take one step each.
   */
  double[] outlook(Region cells, double[] delays) {
    double longest = delays[delays.length - 1];
    double interval =
        longest - Arrays.stream(delays).filter(delay -> delay < longest).max().orElse(0);
    double tick = Math.scalb(interval, Math.getExponent(longest / interval) - LADDER);
    List<ModeDynamics.Step> ladder =
        Stream.iterate(dynamics.step(tick), ModeDynamics.Step::doubled).limit(LADDER + 2).toList();
    double[] weights = basis.weights(SiteSum.total(sites, cells));
    double[] amplitudes =
        IntStream.range(0, secreted.length)
            .mapToDouble(
                i ->
                    secreted[i]
                        + IntStream.range(0, batches.size())
                            .mapToDouble(b -> batchSizes.get(b).doubleValue() * batches.get(b)[i])
                            .sum())
            .toArray();
    double[] totals = new double[delays.length];
    long reached = 0;
    for (int i = 0; i < delays.length; i++) {
      long ticks = Math.round(delays[i] / tick);
      for (long left = ticks - reached; left != 0; left &= left - 1) {
        amplitudes = ladder.get(Long.numberOfTrailingZeros(left)).carryAndSecrete(amplitudes);
      }
      reached = ticks;
      for (int j = 0; j < weights.length; j++) {
        totals[i] += weights[j] * amplitudes[j];
      }
    }
    return totals;
  }

  @Override
  public Expectation now() {
    double[] means = basis.toMeans(secreted);
    List<Expectation.Batch> released = new ArrayList<>();
    for (int batch = 0; batch < batches.size(); batch++) {
      double size = batchSizes.get(batch).doubleValue();
      double[] chances = basis.toMeans(batches.get(batch));
      Arrays.setAll(means, site -> means[site] + size * chances[site]);
      released.add(new Expectation.Batch(size, chances));
    }
    Expectation expectation = Expectation.withBatches(means, released);
    return bursts == null
        ? expectation
        : expectation.withBursts(kinetics.source().burst(), bursts.bySite());
  }
}
