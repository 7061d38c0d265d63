package org.morphosim.analysis.internal.ensemble.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scheme.Place;

/** Sites that are tested together, and what to call them. */
record SiteGroup(String name, SiteSum sum) {
  /** Each compartment as a whole, and last all of them together. */
  static List<SiteGroup> wholePools(Sites sites) {
    List<SiteGroup> regions = new ArrayList<>();
    for (Compartment compartment : sites.compartments()) {
      regions.add(
          new SiteGroup("all of " + compartment.name(), SiteSum.of(sites.along(compartment))));
    }
    regions.add(
        new SiteGroup("the whole tissue", SiteSum.of(IntStream.range(0, sites.count()).toArray())));
    return regions;
  }

  /** Each site alone, and runs of 2, 4, 8 and more, which catch errors too slight for one site. */
  static List<SiteGroup> stretches(Sites sites) {
    List<SiteGroup> regions = new ArrayList<>();
    for (Compartment compartment : sites.compartments()) {
      int[] row = sites.along(compartment);
      String place =
          compartment.name() + " in " + (compartment.place() == Place.GAP ? "gap" : "cell");
      for (int length = 1; length == 1 || length < row.length; length *= 2) {
        for (int from = 0; from + length / 2 < row.length; from += length) {
          int[] run = Arrays.copyOfRange(row, from, Math.min(from + length, row.length));
          int n = sites.get(run[0]).n();
          String name =
              length == 1
                  ? sites.describe(run[0])
                  : place + "s " + n + " to " + (n + run.length - 1);
          regions.add(new SiteGroup(name, SiteSum.of(run)));
        }
      }
    }
    return regions;
  }

  IntStream sites() {
    return IntStream.range(0, sum.terms()).map(sum::site);
  }
}
