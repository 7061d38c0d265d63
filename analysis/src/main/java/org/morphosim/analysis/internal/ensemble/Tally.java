package org.morphosim.analysis.internal.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * Sums and sums of squares of every observable at every sample, over some replicates. They are
 * whole numbers, kept for twice each value and with 128 bits for the squares, so they do not depend
 * on the order of adding.
 */
public final class Tally {
  private static final BigInteger LOW_WORD = BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE);
  private static final int VALUES_PER_WRITE = 1024;

  private final int samples;
  private final int observables;
  private final long[] sums;
  private final long[] squaresHigh;
  private final long[] squaresLow;
  private int replicates;
  private long events;

  public Tally(int samples, int observables) {
    this.samples = samples;
    this.observables = observables;
    sums = new long[Math.multiplyExact(samples, observables)];
    squaresHigh = new long[sums.length];
    squaresLow = new long[sums.length];
  }

  /** An empty tally of the right shape for a scenario. */
  public static Tally emptyFor(Scenario scenario) {
    return emptyFor(scenario, new Observables(scenario));
  }

  /** The same, given the scenario's observables. */
  public static Tally emptyFor(Scenario scenario, Observables observables) {
    return new Tally(scenario.sampling().count(), observables.count());
  }

  public int replicates() {
    return replicates;
  }

  /** The jumps and secretions of all the replicates. */
  public long events() {
    return events;
  }

  /** Adds one replicate, given twice each observable's value, sample after sample. */
  void add(long[] doubledValues, long moreEvents) {
    for (int i = 0; i < sums.length; i++) {
      long value = doubledValues[i];
      accumulate(i, value, Math.multiplyHigh(value, value), value * value);
    }
    replicates++;
    events += moreEvents;
  }

  /** Adds another tally of the same shape. */
  public void add(Tally other) {
    for (int i = 0; i < sums.length; i++) {
      accumulate(i, other.sums[i], other.squaresHigh[i], other.squaresLow[i]);
    }
    replicates += other.replicates;
    events += other.events;
  }

  /** Writes the replicates and events, then each value's sum and the two words of its squares. */
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(replicates);
    out.writeLong(events);
    long[] words = new long[3 * VALUES_PER_WRITE];
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * words.length);
    for (int from = 0; from < sums.length; from += VALUES_PER_WRITE) {
      int count = Math.min(VALUES_PER_WRITE, sums.length - from);
      for (int i = 0; i < count; i++) {
        words[3 * i] = sums[from + i];
        words[3 * i + 1] = squaresHigh[from + i];
        words[3 * i + 2] = squaresLow[from + i];
      }
      bytes.asLongBuffer().put(words);
      out.write(bytes.array(), 0, 3 * Long.BYTES * count);
    }
  }

  /** Adds what {@link #writeTo} wrote for a tally of the same shape. */
  public void addFrom(DataInput in) throws IOException {
    replicates += in.readInt();
    events += in.readLong();
    for (int i = 0; i < sums.length; i++) {
      accumulate(i, in.readLong(), in.readLong(), in.readLong());
    }
  }

  public Profiles profiles() {
    double[][] means = new double[samples][observables];
    double[][] deviations = new double[samples][observables];
    for (int i = 0; i < sums.length; i++) {
      means[i / observables][i % observables] = (double) sums[i] / 2 / replicates;
      deviations[i / observables][i % observables] =
          Math.sqrt(scatter(i) / replicates / (replicates - 1)) / 2;
    }
    return new Profiles(means, deviations);
  }

  /** R·Σx² − (Σx)², whose terms cancel too closely to be rounded first. */
  private double scatter(int i) {
    if (squaresHigh[i] == 0 && squaresLow[i] >>> 32 == 0) {
      return (double) (replicates * squaresLow[i] - sums[i] * sums[i]);
    }
    BigInteger squares =
        BigInteger.valueOf(squaresHigh[i])
            .shiftLeft(64)
            .or(BigInteger.valueOf(squaresLow[i]).and(LOW_WORD));
    return squares
        .multiply(BigInteger.valueOf(replicates))
        .subtract(BigInteger.valueOf(sums[i]).pow(2))
        .doubleValue();
  }

  private void accumulate(int i, long sum, long high, long low) {
    sums[i] = Math.addExact(sums[i], sum);
    squaresLow[i] += low;
    squaresHigh[i] += high + (Long.compareUnsigned(squaresLow[i], low) < 0 ? 1 : 0);
  }
}
