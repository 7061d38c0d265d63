package org.morphosim.analysis.internal.theory.observable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;

/**
 * Numbers everything that is recorded at a sample: first the sites, by their own numbers, then the
 * total C of each cell, and last the sum of C over the first bleach's cells, if there is one.
 */
public final class Observables {
  /** The name under which outputs list the total per cell. */
  public static final String TOTAL = "C";

  private final Sites sites;
  private final List<SiteSum> sums = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final OptionalInt bleachedRegion;

  /** A compartment, or the total, from one end of the tissue to the other. */
  public static final class Row {
    private final String name;
    private final int first;
    private final int[] observables;
    private final double[] positions;

    private Row(String name, Tissue tissue, Place place, int[] observables) {
      this.name = name;
      this.first = tissue.row().first(place);
      this.observables = observables;
      positions =
          IntStream.range(0, observables.length)
              .mapToDouble(i -> tissue.row().position(place, first + i))
              .toArray();
    }

    public String name() {
      return name;
    }

    public int length() {
      return observables.length;
    }

    /** The number of the cell or gap at an index along the row. */
    public int n(int index) {
      return first + index;
    }

    public int observable(int index) {
      return observables[index];
    }

    /** Where each entry lies, in micrometres. */
    public double[] positions() {
      return positions.clone();
    }

    /** This row's part of a value for every observable. */
    public double[] pick(double[] values) {
      return Arrays.stream(observables).mapToDouble(observable -> values[observable]).toArray();
    }
  }

  public Observables(Scenario scenario) {
    sites = scenario.sites();
    Tissue tissue = sites.tissue();
    IntStream.range(0, sites.count()).forEach(site -> sums.add(SiteSum.of(site)));
    tissue.everywhere().numbers().forEach(n -> sums.add(SiteSum.total(sites, new Cells(n, n))));
    for (Compartment compartment : sites.compartments()) {
      rows.add(new Row(compartment.name(), tissue, compartment.place(), sites.along(compartment)));
    }
    rows.add(
        new Row(TOTAL, tissue, Place.CELL, IntStream.range(sites.count(), sums.size()).toArray()));
    Optional<Action.Bleach> bleach = scenario.firstBleach();
    bleachedRegion = bleach.isPresent() ? OptionalInt.of(sums.size()) : OptionalInt.empty();
    bleach.ifPresent(first -> sums.add(SiteSum.total(sites, first.region())));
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

  /** The compartments, then the total. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public List<Row> compartments() {
    return rows().subList(0, rows.size() - 1);
  }

  public Row total() {
    return rows.get(rows.size() - 1);
  }

  public OptionalInt bleachedRegion() {
    return bleachedRegion;
  }
}
