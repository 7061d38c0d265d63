package org.morphosim.visualizer.internal.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scheme.Scheme;

/** Counts each pool into the cells, as the result files do: a gap is shared between its cells. */
public final class CellSums {
  private final Sites sites;
  private final List<String> names;
  private final Map<String, List<SiteSum>> byName = new HashMap<>();

  CellSums(Sites sites, Scheme scheme) {
    this.sites = sites;
    names =
        Stream.concat(Stream.of(Observables.TOTAL), scheme.pools().stream().map(Scheme.Pool::name))
            .toList();
  }

  /** The name of the total, and then those of the pools. */
  public List<String> names() {
    return names;
  }

  /** The sum with one of those names, in the cell with an index. */
  public SiteSum inCell(String name, int cell) {
    int pool = names.indexOf(name) - 1;
    return SiteSum.inCells(
        sites,
        new int[] {cell},
        sites.compartments().stream().filter(each -> pool < 0 || each.pool() == pool).toList());
  }

  /** The value of a function at that sum in every cell. */
  double[] map(String name, ToDoubleFunction<SiteSum> function) {
    return byName.computeIfAbsent(name, this::inEachCell).stream().mapToDouble(function).toArray();
  }

  private List<SiteSum> inEachCell(String name) {
    return IntStream.range(0, sites.tissue().cellCount())
        .mapToObj(cell -> inCell(name, cell))
        .toList();
  }
}
