package org.morphosim.analysis.internal.ensemble.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;

/** Sites that are tested together, what to call them, and the cells that a failure there names. */
final class SiteGroup {
  private static final int[] NO_CELLS = {};

  private final Supplier<String> name;
  private final SiteSum sum;
  private final int[] cells;

  private SiteGroup(Supplier<String> name, int[] sites, int[] cells) {
    this(name, SiteSum.of(sites), cells);
  }

  private SiteGroup(Supplier<String> name, SiteSum sum, int[] cells) {
    this.name = name;
    this.sum = sum;
    this.cells = cells;
  }

  /** Each compartment as a whole, and last all of them together. */
  static List<SiteGroup> wholePools(Sites sites) {
    List<SiteGroup> groups = new ArrayList<>();
    for (Compartment compartment : sites.compartments()) {
      groups.add(
          new SiteGroup(() -> "all of " + compartment.name(), sites.along(compartment), NO_CELLS));
    }
    groups.add(
        new SiteGroup(
            () -> "the whole tissue", IntStream.range(0, sites.count()).toArray(), NO_CELLS));
    return groups;
  }

  /** Each compartment of each clone, where a wrong rate of that clone shows first. */
  static List<SiteGroup> clones(Sites sites, List<Clone> clones) {
    List<SiteGroup> groups = new ArrayList<>();
    for (Clone clone : clones) {
      int[] cells = sites.tissue().cellsIn(clone.region());
      sites
          .compartments()
          .forEach(
              each ->
                  groups.add(in(sites, cells, each, () -> "the clone \"" + clone.name() + "\"")));
    }
    return groups;
  }

  static List<SiteGroup> readouts(Sites sites, Scenario scenario) {
    return scenario.readouts().stream()
        .map(
            readout ->
                new SiteGroup(
                    () -> "the readout \"" + readout.name() + "\"",
                    SiteSum.of(readout, sites, scenario.kinetics().scheme()),
                    NO_CELLS))
        .toList();
  }

  static List<SiteGroup> singleSites(Sites sites) {
    return IntStream.range(0, sites.count())
        .mapToObj(
            site ->
                new SiteGroup(
                    () -> sites.describe(site), new int[] {site}, sites.cellsAt(site).toArray()))
        .toList();
  }

  /**
   * Patches of neighbours 2, 4, 8 and more cells across, which catch errors too slight for one
   * site.
   */
  static List<SiteGroup> patches(Sites sites) {
    Tissue tissue = sites.tissue();
    List<SiteGroup> groups = new ArrayList<>();
    int before = tissue.cellCount();
    for (int steps = 1; ; steps = 2 * steps + 1) {
      List<int[]> patches = Distances.patches(tissue, cell -> true, steps);
      if (patches.size() == 1 || patches.size() == before) {
        return groups;
      }
      before = patches.size();
      for (int[] cells : patches) {
        if (cells.length > 1) {
          sites
              .compartments()
              .forEach(each -> groups.add(in(sites, cells, each, () -> describe(tissue, cells))));
        }
      }
    }
  }

  String name() {
    return name.get();
  }

  SiteSum sum() {
    return sum;
  }

  /** By index. */
  int[] cells() {
    return cells;
  }

  IntStream sites() {
    return IntStream.range(0, sum.terms()).map(sum::site);
  }

  private static SiteGroup in(
      Sites sites, int[] cells, Compartment compartment, Supplier<String> where) {
    return new SiteGroup(
        () ->
            compartment.name()
                + (compartment.place() == Place.CELL ? " in " : " around ")
                + where.get(),
        Arrays.stream(cells)
            .flatMap(cell -> Arrays.stream(sites.around(cell, compartment)))
            .sorted()
            .distinct()
            .toArray(),
        cells);
  }

  private static String describe(Tissue tissue, int[] cells) {
    List<Integer> numbers = tissue.numbers(cells);
    return tissue.isRow()
        ? "cells " + numbers.get(0) + " to " + numbers.get(numbers.size() - 1)
        : Cells.describe(numbers);
  }
}
