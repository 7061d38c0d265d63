package org.morphosim.sim.internal.sparse;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_compress;
import edu.emory.mathcs.csparsej.tdouble.Dcs_entry;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ereach;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;
import edu.emory.mathcs.csparsej.tdouble.Dcs_symperm;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order in which to eliminate the states of a sparse system, and the links that this creates.
 * CSparse chooses it by approximate minimum degree, which keeps the links of a sheet of n cells
 * near n·log n. One order serves any rates on the same flows.
 */
public final class EliminationOrder {
  /** Each state's place in the order. All other arrays are by place. */
  final int[] places;

  /**
   * The later places that place k is linked to are {@code later[starts[k]..starts[k + 1])}, rising.
   */
  final int[] starts;

  final int[] later;

  /** For each flow, its link: as it is if it leads to the later place, and else the complement. */
  final int[] links;

  /** Takes the two ends of each flow, which must differ. */
  public EliminationOrder(int states, int[] from, int[] to) {
    Dcs entries = Dcs_util.cs_spalloc(states, states, states + from.length, true, true);
    IntStream.range(0, states).forEach(state -> Dcs_entry.cs_entry(entries, state, state, 1));
    for (int flow = 0; flow < from.length; flow++) {
      Dcs_entry.cs_entry(
          entries, Math.min(from[flow], to[flow]), Math.max(from[flow], to[flow]), 1);
    }
    Dcs upper = Dcs_compress.cs_compress(entries);
    Dcss analysis = Dcs_schol.cs_schol(1, upper);
    places = analysis.pinv;
    starts = IntStream.rangeClosed(0, states).map(place -> analysis.cp[place] - place).toArray();
    later = new int[starts[states]];

    Dcs ordered = Dcs_symperm.cs_symperm(upper, places, false);
    int[] ends = starts.clone();
    int[] earlier = new int[states];
    int[] marks = new int[states];
    for (int place = 0; place < states; place++) {
      for (int i = Dcs_ereach.cs_ereach(ordered, place, analysis.parent, earlier, 0, marks);
          i < states;
          i++) {
        later[ends[earlier[i]]++] = place;
      }
    }
    links = new int[from.length];
    Arrays.setAll(links, flow -> link(places[from[flow]], places[to[flow]]));
  }

  private int link(int from, int to) {
    return from < to
        ? Arrays.binarySearch(later, starts[from], starts[from + 1], to)
        : ~link(to, from);
  }
}
