package org.morphosim.sim.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class StateReductionTest {
  private static double[] solve(
      int[] from, int[] to, double[] rates, double[] losses, double[] supply) {
    return new StateReduction(new EliminationOrder(losses.length, from, to), rates, losses)
        .solve(supply);
  }

  @Test
  void everyStateOfARandomSystemIsInBalance() {
    java.util.Random random = new java.util.Random(1);
    int[] from = random.ints(900, 0, 200).toArray();
    int[] to = Arrays.stream(from).map(state -> (state + 1 + random.nextInt(199)) % 200).toArray();
    double[] rates = random.doubles(900).toArray();
    double[] losses = random.doubles(200).toArray();
    double[] net = random.doubles(200).toArray();
    double[] amounts = solve(from, to, rates, losses, net);
    for (int flow = 0; flow < rates.length; flow++) {
      net[from[flow]] -= rates[flow] * amounts[from[flow]];
      net[to[flow]] += rates[flow] * amounts[from[flow]];
    }
    for (int state = 0; state < net.length; state++) {
      assertThat(net[state]).isCloseTo(losses[state] * amounts[state], within(1e-12));
    }
  }

  @Test
  void aLossFarBelowTheRoundOffOfTheFlowsStillCounts() {
    assertThat(
            solve(
                new int[] {0, 1},
                new int[] {1, 0},
                new double[] {1, 1},
                new double[] {0, 1e-25},
                new double[] {1, 0})[0])
        .isCloseTo(1e25, withinPercentage(1e-12));
  }

  @Test
  void aTrapIsInfiniteOnlyIfSomethingEntersIt() {
    int[] from = {0, 1, 2};
    int[] to = {1, 2, 1};
    double[] losses = {2, 0, 0};
    double[] supply = {1, 0, 0};
    assertThat(solve(from, to, new double[] {0, 1, 1}, losses, supply)).containsExactly(0.5, 0, 0);
    assertThat(solve(from, to, new double[] {1, 1, 1}, losses, supply))
        .contains(Double.POSITIVE_INFINITY);
  }
}
