package org.morphosim.sim.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A jump network as a chain in which every molecule takes steps at one common rate, and a site that
 * is slower makes up the difference with steps that go nowhere (Jensen's uniformisation). Where a
 * molecule is after a few steps is a short list, however large the tissue is.
 */
public final class UniformisedChain {
  private final Row[] rows;

  /** The sites that a molecule may go to, the sink included, and the chance of each. */
  public static final class Row {
    private final int[] targets;
    private final double[] chances;

    private Row(int[] targets, double[] chances) {
      this.targets = targets;
      this.chances = chances;
    }

    public int[] targets() {
      return targets.clone();
    }

    public double[] chances() {
      return chances.clone();
    }
  }

  private UniformisedChain(Row[] rows) {
    this.rows = rows;
  }

  /** One step, at a rate that no site's exceeds. */
  public static UniformisedChain of(JumpNetwork network, double rate) {
    Sum sum = new Sum(network.sink() + 1);
    Row[] rows = new Row[network.sink() + 1];
    for (int site = 0; site < rows.length; site++) {
      List<Jump> jumps = network.jumpsFrom(site);
      jumps.forEach(jump -> sum.add(jump.target(), jump.rate() / rate));
      sum.add(site, 1 - Jump.totalRate(jumps) / rate);
      rows[site] = sum.take();
    }
    return new UniformisedChain(rows);
  }

  /** These steps and then another chain's, unless a list would have more than so many entries. */
  public Optional<UniformisedChain> then(UniformisedChain next, int widest) {
    Sum sum = new Sum(rows.length);
    Row[] both = new Row[rows.length];
    for (int site = 0; site < rows.length; site++) {
      Row first = rows[site];
      for (int i = 0; i < first.targets.length; i++) {
        sum.add(next.rows[first.targets[i]], first.chances[i]);
      }
      both[site] = sum.take();
      if (both[site].targets.length > widest) {
        return Optional.empty();
      }
    }
    return Optional.of(new UniformisedChain(both));
  }

  /** The number of sites, the sink included. */
  public int size() {
    return rows.length;
  }

  public Row from(int site) {
    return rows[site];
  }

  /** Adds up chances by site. */
  private static final class Sum {
    private final double[] bySite;
    private final int[] touched;
    private int count;

    Sum(int sites) {
      bySite = new double[sites];
      touched = new int[sites];
    }

    void add(int site, double chance) {
      if (chance > 0) {
        if (bySite[site] == 0) {
          touched[count++] = site;
        }
        bySite[site] += chance;
      }
    }

    void add(Row row, double weight) {
      for (int i = 0; i < row.targets.length; i++) {
        add(row.targets[i], weight * row.chances[i]);
      }
    }

    /** Gives the row so far, and starts another. */
    Row take() {
      int[] targets = Arrays.copyOf(touched, count);
      double[] chances = new double[count];
      for (int i = 0; i < count; i++) {
        chances[i] = bySite[targets[i]];
        bySite[targets[i]] = 0;
      }
      count = 0;
      return new Row(targets, chances);
    }
  }
}
