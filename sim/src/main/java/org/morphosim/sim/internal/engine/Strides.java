package org.morphosim.sim.internal.engine;

import java.util.Optional;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.UniformisedChain;

/**
 * A network's tables for one step of its {@link UniformisedChain}, and for a stride of several.
 *
 * @param rate the steps per second, which is the exit rate of the fastest site
 * @param length the steps in a stride
 */
record Strides(double rate, int length, StepTables step, StepTables stride) {
  /** The most sites that a stride may end in. More would cost as much to work out as they save. */
  private static final int WIDEST = 256;

  private static final int LONGEST = 32;

  /** The most entries in all the lists of a table. */
  private static final int MOST_ENTRIES = 1 << 23;

  /** The longest strides whose table is neither too wide nor too large. */
  static Strides of(JumpNetwork network) {
    double fastest = network.fastestRate();
    double rate = fastest > 0 ? fastest : 1;
    int widest = Math.min(WIDEST, Integer.highestOneBit(MOST_ENTRIES / (network.sink() + 1)));
    UniformisedChain one = UniformisedChain.of(network, rate);
    UniformisedChain several = one;
    int length = 1;
    for (; length < LONGEST; length++) {
      Optional<UniformisedChain> longer = several.then(one, widest);
      if (longer.isEmpty()) {
        break;
      }
      several = longer.get();
    }
    StepTables step = new StepTables(one);
    return new Strides(rate, length, step, length == 1 ? step : new StepTables(several));
  }
}
