package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.Binomial;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Counts;

/**
 * A leap by uniformisation, for tissues whose transition matrix would be too large.
 *
 * <p>In a given time each molecule takes a Poisson number of steps, and it takes several at once
 * with {@link Strides}. One binomial settles all the molecules of a site that would rest for more
 * steps than any can have. The others set out site by site, so that they use the same few tables.
 */
final class SparseLeap implements LeapTables {

  /** A longer leap is taken in equal parts. */
  private static final double MOST_STEPS = 1e7;

  /** Numbers of steps that are together less likely than this are left out. */
  private static final double NEGLIGIBLE = 1e-30;

  private final Strides strides;
  private final List<Jump> secretions;
  private final long parts;
  private final double partTime;

  /** The Poisson law of the steps in one part, and the most that it gives. */
  private final AliasTable steps;

  private final int most;

  SparseLeap(JumpNetwork network, Strides strides, double time) {
    this.strides = strides;
    secretions = network.secretions();
    parts = (long) Math.ceil(strides.rate() * time / MOST_STEPS);
    partTime = time / (double) parts;
    PoissonDistribution law = PoissonDistribution.of(strides.rate() * partTime);
    most = Math.max(1, law.inverseSurvivalProbability(NEGLIGIBLE));
    int[] numbers =
        IntStream.rangeClosed(law.inverseCumulativeProbability(NEGLIGIBLE), most).toArray();
    steps = new AliasTable(1, numbers.length, most);
    steps.setRow(0, numbers, Arrays.stream(numbers).mapToDouble(law::probability).toArray());
  }

  @Override
  public long[] leap(long[] counts, boolean secreting, BulkRandom random, Runnable heartbeat) {
    long[] before = counts;
    for (long part = 0; part < parts; part++) {
      long[] after = new long[counts.length];
      StrideBlock block = new StrideBlock(strides, random, heartbeat, after);
      for (int site = 0; site < counts.length - 1; site++) {
        long staying = before[site] == 0 ? 0 : setOut(site, before[site], random, block);
        after[site] += staying;
      }
      if (secreting) {
        secrete(random, block);
      }
      block.drain();
      before = after;
    }
    return before;
  }

  /** Sends off the molecules that leave a site in time, and counts those that do not. */
  private long setOut(int site, long count, BulkRandom random, StrideBlock block) {
    StepTables step = strides.step();
    double hazard = step.hazard(site) * most;
    long staying = count;
    long restless =
        Binomial.draw(random, count, -StrictMath.expm1(-hazard), StrictMath.exp(-hazard));
    for (; restless > 0; restless--) {
      // A geometric number, taken modulo a bound, has its law given that it is below that bound.
      long rest = step.rest(site, random.nextExponential()) % most;
      long left = steps.pick(0, random.nextLong()) - 1 - rest;
      if (left >= 0) {
        staying--;
        block.admit(step.targets().pick(site, random.nextLong()), (int) left);
      }
    }
    return staying;
  }

  /** A birth at a uniform time is as likely to fall in any of the spaces between the steps. */
  private void secrete(BulkRandom random, StrideBlock block) {
    for (Jump birth : secretions) {
      for (long left = Counts.poisson(random, birth.rate() * partTime); left > 0; left--) {
        block.admit(birth.target(), random.nextInt(steps.pick(0, random.nextLong()) + 1));
      }
    }
  }
}
