package org.morphosim.sim.internal.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Finds the amounts at which a supply balances the flows between states and the losses from them.
 *
 * <p>This is the state reduction of Grassmann, Taksar and Heyman (1985): states are removed one by
 * one, and the flows that led through each are redirected. It never subtracts, so unlike a
 * library's LU it keeps full relative accuracy far down a gradient and at any spread of rates.
 */
public final class StateReduction {
  private final int[] places;
  private final int[] starts;
  private final int[] later;

  /** By link: the share of the earlier place's exits that take it, and the rate the other way. */
  private final double[] onward;

  private final double[] back;
  private final double[] exitRates;

  /**
   * Reduces a system.
   *
   * @param rates of each of the order's flows, per molecule
   * @param losses the rate at which each state's molecules leave the system
   */
  public StateReduction(EliminationOrder order, double[] rates, double[] losses) {
    places = order.places;
    starts = order.starts;
    later = order.later;
    onward = new double[later.length];
    back = new double[later.length];
    exitRates = new double[losses.length];
    for (int flow = 0; flow < rates.length; flow++) {
      int link = order.links[flow];
      if (link >= 0) {
        onward[link] += rates[flow];
      } else {
        back[~link] += rates[flow];
      }
    }
    reduce(byPlace(losses));
  }

  /** The amount in each state. It is infinite in some state if molecules pile up for ever. */
  public double[] solve(double[] supply) {
    double[] amounts = byPlace(supply);
    for (int place = 0; place < amounts.length; place++) {
      double passing = amounts[place];
      for (int link = starts[place]; link < starts[place + 1]; link++) {
        amounts[later[link]] += passing * onward[link];
      }
    }
    BitSet traps = new BitSet();
    for (int place = amounts.length - 1; place >= 0; place--) {
      double inflow = amounts[place];
      for (int link = starts[place]; link < starts[place + 1]; link++) {
        inflow += amounts[later[link]] * back[link];
      }
      if (exitRates[place] == 0 && inflow != 0) {
        traps.set(place);
      }
      amounts[place] = exitRates[place] == 0 ? 0 : inflow / exitRates[place];
    }
    traps.stream().forEach(place -> amounts[place] = Double.POSITIVE_INFINITY);
    double[] byState = new double[amounts.length];
    Arrays.setAll(byState, state -> amounts[places[state]]);
    return byState;
  }

  /**
   * Each place gathers what the removal of the earlier ones that it is linked to has redirected.
   */
  private void reduce(double[] lost) {
    int count = lost.length;
    double[] out = new double[count];
    double[] in = new double[count];
    // Removed places wait in a list at the place of their next link.
    int[] nextLinks = Arrays.copyOf(starts, count);
    int[] firstWaiting = new int[count];
    int[] nextWaiting = new int[count];
    Arrays.fill(firstWaiting, -1);
    IntConsumer enlist =
        removed -> {
          if (nextLinks[removed] < starts[removed + 1]) {
            nextWaiting[removed] = firstWaiting[later[nextLinks[removed]]];
            firstWaiting[later[nextLinks[removed]]] = removed;
          }
        };
    for (int place = 0; place < count; place++) {
      while (firstWaiting[place] >= 0) {
        int removed = firstWaiting[place];
        firstWaiting[place] = nextWaiting[removed];
        int link = nextLinks[removed]++;
        lost[place] += back[link] * lost[removed];
        redirect(link, starts[removed + 1], out, in);
        enlist.accept(removed);
      }
      double exitRate = lost[place];
      for (int link = starts[place]; link < starts[place + 1]; link++) {
        onward[link] += out[later[link]];
        back[link] += in[later[link]];
        out[later[link]] = 0;
        in[later[link]] = 0;
        exitRate += onward[link];
      }
      exitRates[place] = exitRate;
      // Whatever enters a state without exits is lost to the others.
      lost[place] = exitRate == 0 ? 1 : lost[place] / exitRate;
      for (int link = starts[place]; link < starts[place + 1] && exitRate > 0; link++) {
        onward[link] /= exitRate;
      }
      enlist.accept(place);
    }
  }

  /** Joins the far end of one link of a removed place to the far ends of its later links. */
  private void redirect(int link, int end, double[] out, double[] in) {
    double entering = back[link];
    double arriving = onward[link];
    for (int other = link + 1; other < end; other++) {
      int place = later[other];
      out[place] += entering * onward[other];
      in[place] += arriving * back[other];
    }
  }

  private double[] byPlace(double[] byState) {
    double[] values = new double[byState.length];
    for (int state = 0; state < values.length; state++) {
      values[places[state]] = byState[state];
    }
    return values;
  }
}
