package org.morphosim.analysis.internal.theory.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;

/**
 * Numbers everything that is recorded at a sample. Stored sums are in this order, so it must never
 * change: the sites, by their own numbers; the total C of each cell; on a sheet, each cell's share
 * of each gap or face pool, and then each pool and C in each band of distance from the source; the
 * sum of C over the first bleach's cells, if there is one; and last the readouts.
 */
public final class Observables {
  /** The name under which outputs list the total per cell. */
  public static final String TOTAL = "C";

  private final Sites sites;
  private final Tissue tissue;
  private final List<SiteSum> sums = new ArrayList<>();
  private final List<PoolProfile> profiles = new ArrayList<>();
  private final List<PoolProfile> byCell = new ArrayList<>();
  private final List<int[]> bands;
  private final OptionalInt bleachedRegion;
  private final int firstReadout;

  public Observables(Scenario scenario) {
    sites = scenario.sites();
    tissue = sites.tissue();
    IntStream.range(0, sites.count()).forEach(site -> sums.add(SiteSum.of(site)));
    List<int[]> cells =
        IntStream.range(0, tissue.cellCount()).mapToObj(cell -> new int[] {cell}).toList();
    PoolProfile total = listing(TOTAL, Place.CELL, add(cells, sites.compartments()));
    for (Compartment each : sites.compartments()) {
      if (tissue.isRow()) {
        profiles.add(listing(each.name(), each.place(), sites.along(each)));
      } else {
        int[] own = each.place() == Place.CELL ? sites.along(each) : add(cells, List.of(each));
        byCell.add(listing(each.name(), Place.CELL, own));
      }
    }
    byCell.add(total);
    if (tissue.isRow()) {
      profiles.add(total);
      bands = cells;
    } else {
      bands = addBands(Distances.from(tissue, scenario.kinetics().source().region()));
    }
    Optional<Action.Bleach> bleach = scenario.firstBleach();
    bleachedRegion = bleach.isPresent() ? OptionalInt.of(sums.size()) : OptionalInt.empty();
    bleach.ifPresent(first -> sums.add(SiteSum.total(sites, first.region())));
    firstReadout = sums.size();
    scenario
        .readouts()
        .forEach(readout -> sums.add(SiteSum.of(readout, sites, scenario.kinetics().scheme())));
  }

  public Sites sites() {
    return sites;
  }

  public int count() {
    return sums.size();
  }

  public SiteSum get(int observable) {
    return sums.get(observable);
  }

  /** The value of a function at every observable. */
  public double[] map(ToDoubleFunction<SiteSum> function) {
    return sums.stream().mapToDouble(function).toArray();
  }

  /** The compartments and then the total: along a row, or by distance from a sheet's source. */
  public List<PoolProfile> rows() {
    return Collections.unmodifiableList(profiles);
  }

  public List<PoolProfile> compartments() {
    return rows().subList(0, profiles.size() - 1);
  }

  public PoolProfile total() {
    return profiles.get(profiles.size() - 1);
  }

  /** On a sheet, each pool cell by cell; and then, on any tissue, the total. Positions are x. */
  public List<PoolProfile> byCell() {
    return Collections.unmodifiableList(byCell);
  }

  public PoolProfile totalByCell() {
    return byCell.get(byCell.size() - 1);
  }

  /** The indices of the cells at a place of the total's profile. */
  public int[] cellsAt(int place) {
    return bands.get(place).clone();
  }

  /** The observable of the scenario's readout with this index. */
  public int readout(int index) {
    return firstReadout + index;
  }

  public OptionalInt bleachedRegion() {
    return bleachedRegion;
  }

  /** Band 0 is the source. Band n is the other cells that lie about n cell sizes from it. */
  private List<int[]> addBands(double[] distances) {
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int cell = 0; cell < distances.length; cell++) {
      double steps = distances[cell] / tissue.cellSize();
      int band = steps == 0 ? 0 : Math.max(1, (int) (steps + 0.5 + Region.ROUND_OFF));
      members.computeIfAbsent(band, any -> new ArrayList<>()).add(cell);
    }
    List<int[]> groups =
        members.values().stream()
            .map(cells -> cells.stream().mapToInt(cell -> cell).toArray())
            .toList();
    int[] numbers = members.keySet().stream().mapToInt(band -> band).toArray();
    int[] sizes = groups.stream().mapToInt(cells -> cells.length).toArray();
    double[] positions =
        groups.stream()
            .mapToDouble(
                cells ->
                    Arrays.stream(cells)
                        .mapToDouble(cell -> distances[cell])
                        .average()
                        .orElseThrow())
            .toArray();
    for (Compartment each : sites.compartments()) {
      profiles.add(
          new PoolProfile(each.name(), numbers, positions, add(groups, List.of(each)), sizes));
    }
    profiles.add(
        new PoolProfile(TOTAL, numbers, positions, add(groups, sites.compartments()), sizes));
    return groups;
  }

  /** Adds an observable for each group of cells, and returns their numbers. */
  private int[] add(List<int[]> groups, List<Compartment> compartments) {
    int first = sums.size();
    groups.forEach(cells -> sums.add(SiteSum.inCells(sites, cells, compartments)));
    return IntStream.range(first, sums.size()).toArray();
  }

  /** Takes an observable for each gap, or else for each cell. */
  private PoolProfile listing(String name, Place place, int[] observables) {
    boolean gaps = place == Place.GAP;
    int count = observables.length;
    return new PoolProfile(
        name,
        IntStream.range(0, count)
            .map(i -> gaps ? tissue.gap(i).number() : tissue.cell(i).number())
            .toArray(),
        IntStream.range(0, count)
            .mapToDouble(i -> tissue.position(gaps ? place : Place.CELL, i).x())
            .toArray(),
        observables,
        IntStream.generate(() -> 1).limit(count).toArray());
  }
}
