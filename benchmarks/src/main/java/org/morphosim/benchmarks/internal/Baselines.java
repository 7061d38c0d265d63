package org.morphosim.benchmarks.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the engines are compared with. */
@State(Scope.Thread)
public class Baselines {
  private static final int DRAWS = 10_000_000;

  private final RandomGenerator generator =
      RandomGeneratorFactory.of("Xoroshiro128PlusPlus").create(1);

  /** The least that an event could cost: one exponential and one 64-bit word. */
  @Benchmark
  public double floor(Events counter) {
    double time = 0;
    long bits = 0;
    for (int i = 0; i < DRAWS; i++) {
      time += generator.nextExponential();
      bits ^= generator.nextLong();
    }
    counter.events += DRAWS;
    return time + (double) bits;
  }

  /** The direct method on counts, with a running total and a linear search over the sites. */
  @Benchmark
  public long[] textbook(Events counter) {
    Scenario scenario = Workloads.of("combined", "none");
    JumpNetwork network = new JumpNetwork(scenario.sites(), scenario.kinetics());
    int source = network.sink();
    Jump[][] jumps =
        IntStream.rangeClosed(0, source)
            .mapToObj(
                site ->
                    (site == source ? network.secretions() : network.jumpsFrom(site))
                        .toArray(Jump[]::new))
            .toArray(Jump[][]::new);
    double[] rates = Stream.of(jumps).map(List::of).mapToDouble(Jump::totalRate).toArray();
    long[] counts = new long[source + 1];
    double total = rates[source];
    for (double time = generator.nextExponential() / total;
        time < scenario.sampling().duration();
        time += generator.nextExponential() / total) {
      double left = total * generator.nextDouble();
      int site = 0;
      while (site < source && left >= rates[site] * (double) counts[site]) {
        left -= rates[site] * (double) counts[site++];
      }
      left /= site == source ? 1 : (double) counts[site];
      int choice = 0;
      while (choice + 1 < jumps[site].length && left >= jumps[site][choice].rate()) {
        left -= jumps[site][choice++].rate();
      }
      int target = jumps[site][choice].target();
      counts[site]--;
      counts[target]++;
      total += (target == source ? 0 : rates[target]) - (site == source ? 0 : rates[site]);
      counter.events++;
    }
    return counts;
  }
}
