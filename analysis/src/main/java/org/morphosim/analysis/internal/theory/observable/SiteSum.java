package org.morphosim.analysis.internal.theory.observable;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scheme.Scheme;

/** A weighted sum of site counts. Weights are whole or half, so twice the sum is a whole number. */
public final class SiteSum {
  private final int[] sites;
  private final double[] weights;

  private SiteSum(int[] sites, double[] weights) {
    this.sites = sites;
    this.weights = weights;
  }

  /** The number of molecules in these sites. */
  public static SiteSum of(int... sites) {
    double[] ones = new double[sites.length];
    Arrays.fill(ones, 1);
    return new SiteSum(sites.clone(), ones);
  }

  /** The total C, summed over these cells. */
  public static SiteSum total(Sites sites, Region region) {
    return inCells(sites, sites.tissue().cellsIn(region), sites.compartments());
  }

  public static SiteSum of(Readout readout, Sites sites, Scheme scheme) {
    return inCells(
        sites, sites.tissue().cellsIn(readout.region()), readout.compartments(sites, scheme));
  }

  /** Some compartments of the cells with these indices. A gap counts equally towards its cells. */
  public static SiteSum inCells(Sites sites, int[] cells, List<Compartment> compartments) {
    IntStream.Builder touched = IntStream.builder();
    for (int cell : cells) {
      for (Compartment compartment : compartments) {
        for (int site : sites.around(cell, compartment)) {
          touched.add(site);
        }
      }
    }
    int[] terms = touched.build().toArray();
    Arrays.sort(terms);
    double[] shares = new double[terms.length];
    int count = 0;
    for (int site : terms) {
      if (count == 0 || terms[count - 1] != site) {
        terms[count++] = site;
      }
      shares[count - 1] += 1.0 / sites.cellsAt(site).count();
    }
    return new SiteSum(Arrays.copyOf(terms, count), Arrays.copyOf(shares, count));
  }

  /** Whether every weight is one. */
  public boolean isCount() {
    for (double weight : weights) {
      if (weight != 1) {
        return false;
      }
    }
    return true;
  }

  public int terms() {
    return sites.length;
  }

  public int site(int term) {
    return sites[term];
  }

  public double weight(int term) {
    return weights[term];
  }

  /** The sum, given a value for every site. */
  public double over(double[] values) {
    double sum = 0;
    for (int term = 0; term < sites.length; term++) {
      sum += weights[term] * values[sites[term]];
    }
    return sum;
  }
}
