package org.morphosim.sim.internal.engine;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * The times of the picks in a {@link ProposalBlock}, which are a Poisson process, and which of them
 * are secretions. Few of these times are ever needed.
 *
 * <p>So they are drawn a <em>stretch</em> at a time, up to the next secretion or the block's end.
 * The number of picks in it is geometric, and its duration is a gamma variate. Given that, the
 * picks before the last are spread uniformly. Their times are worked out only if someone asks, and
 * from a seed of their own, so asking has no effect on the run.
 */
final class PickTimes {
  private final BulkRandom random;

  /** The durations of so many waits of mean one, each made when it is first needed. */
  private final @Nullable ContinuousSampler[] gammas =
      new ContinuousSampler[ProposalBlock.CAPACITY + 1];

  private final double[] times = new double[ProposalBlock.CAPACITY];
  private double meanWait;

  /** An exponential times this, rounded down, is the number of picks before a secretion. */
  private double picksPerSecretion;

  private boolean secreting;
  private int first;
  private int last;
  private boolean endsInSecretion;
  private double start;
  private double end;
  private long seed;
  private boolean spread;

  PickTimes(BulkRandom random) {
    this.random = random;
  }

  /** Sets the proposals and the secretions per second, for the stretches to come. */
  void setRates(double proposals, double secretions) {
    meanWait = JumpTables.meanWait(proposals + secretions);
    secreting = secretions > 0;
    picksPerSecretion = secreting ? 1 / StrictMath.log1p(secretions / proposals) : 0;
  }

  /**
   * Draws the stretch after a time, which starts at pick {@code from} of a block's {@code count}.
   */
  void draw(double time, int from, int count) {
    int before = secreting ? (int) (random.nextExponential() * picksPerSecretion) : count;
    endsInSecretion = before < count - from;
    first = from;
    last = endsInSecretion ? from + before : count - 1;
    start = time;
    end = time + gamma(last - first + 1).sample() * meanWait;
    seed = random.nextLong();
    times[last] = end;
    spread = false;
  }

  /** The first pick after the stretch. */
  int stop() {
    return last + 1;
  }

  /** The first pick after the stretch's proposals, which is its secretion if it has one. */
  int stopOfProposals() {
    return endsInSecretion ? last : last + 1;
  }

  /** The first pick from one on that comes after a time, or else the {@link #stop}. */
  int firstAfter(int from, double time) {
    int pick = end <= time ? stop() : from;
    while (pick < stop() && of(pick) <= time) {
      pick++;
    }
    return pick;
  }

  /** The time of one of the stretch's picks. */
  double of(int pick) {
    if (!spread && pick != last) {
      spread();
    }
    return times[pick];
  }

  /** Works out every time now, from exponential waits that are scaled to fill the stretch. */
  void spread() {
    ContinuousSampler waits = ZigguratSampler.Exponential.of(new SplitMix64(seed));
    double sum = 0;
    for (int pick = first; pick < last; pick++) {
      sum += waits.sample();
      times[pick] = sum;
    }
    double scale = (end - start) / (sum + waits.sample());
    for (int pick = first; pick < last; pick++) {
      times[pick] = Math.min(end, start + times[pick] * scale);
    }
    spread = true;
  }

  private ContinuousSampler gamma(int waits) {
    ContinuousSampler sampler = gammas[waits];
    if (sampler == null) {
      sampler = AhrensDieterMarsagliaTsangGammaSampler.of(random, waits, 1);
      gammas[waits] = sampler;
    }
    return sampler;
  }
}
