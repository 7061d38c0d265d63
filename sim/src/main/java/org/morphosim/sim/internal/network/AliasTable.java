package org.morphosim.sim.internal.network;

import java.util.Arrays;
import java.util.List;

/**
 * Chooses a target from any of many rows with one random word and no branch (Walker's alias
 * method). All rows lie in two flat arrays. Probabilities are whole multiples of 2⁻⁶², and none is
 * rounded to zero.
 */
public final class AliasTable {
  private static final long CERTAIN = 1L << 62;

  /** Each row has 2^columnBits columns; the top bits of a word choose among them. */
  private final int columnBits;

  /** The rest of the word, taken as a 62-bit fraction, picks a column's alias from here up. */
  private final long[] thresholds;

  /** For each column, its alias and then its own target. */
  private final int[] targets;

  /** Working space for one row: masses, then stacks of light columns (low end) and heavy ones. */
  private final long[] masses;

  private final int[] stacks;

  /** A table whose rows are yet to be set. */
  public AliasTable(int rows, int widest) {
    columnBits = 32 - Integer.numberOfLeadingZeros(Math.max(2, widest) - 1);
    thresholds = new long[rows << columnBits];
    targets = new int[2 * thresholds.length];
    masses = new long[1 << columnBits];
    stacks = new int[masses.length];
  }

  /** A table with a row for each list of jumps. An empty row must never be drawn from. */
  public static AliasTable of(List<List<Jump>> rows) {
    AliasTable table =
        new AliasTable(rows.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    for (int row = 0; row < rows.size(); row++) {
      List<Jump> jumps = rows.get(row);
      table.setRow(
          row,
          jumps.stream().mapToInt(Jump::target).toArray(),
          jumps.stream().mapToDouble(Jump::rate).toArray());
    }
    return table;
  }

  /** The target that a uniformly random word selects in a row. */
  public int pick(int row, long word) {
    int column = (row << columnBits) + (int) (word >>> -columnBits);
    int own = (int) (((word << columnBits >>> 2) - thresholds[column]) >>> 63);
    return targets[2 * column + own];
  }

  /** Makes a row choose among targets in proportion to their weights, and returns their sum. */
  public double setRow(int row, int[] choices, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    if (total > 0) {
      setMasses(weights, total);
      pairColumns(row << columnBits, choices);
    }
    return total;
  }

  /** Each column's probability in units of 2⁻⁶². The likeliest absorbs the rounding. */
  private void setMasses(double[] weights, double total) {
    Arrays.fill(masses, 0);
    int likeliest = 0;
    long left = CERTAIN;
    for (int i = 0; i < weights.length; i++) {
      masses[i] = (long) Math.ceil(weights[i] / total * 0x1p62);
      left -= masses[i];
      likeliest = masses[i] > masses[likeliest] ? i : likeliest;
    }
    masses[likeliest] += left;
  }

  /** Tops up each light column from a heavy one, which becomes its alias. */
  private void pairColumns(int start, int[] choices) {
    long full = CERTAIN >>> columnBits;
    int light = 0;
    int heavy = stacks.length;
    for (int column = 0; column < masses.length; column++) {
      stacks[masses[column] < full ? light++ : --heavy] = column;
    }
    while (heavy < stacks.length) {
      int donor = stacks[heavy++];
      int column = light == 0 ? donor : stacks[--light];
      thresholds[start + column] = masses[column] << columnBits;
      targets[2 * (start + column)] = choices[donor];
      targets[2 * (start + column) + 1] = choices[Math.min(column, choices.length - 1)];
      if (column != donor) {
        masses[donor] -= full - masses[column];
        stacks[masses[donor] < full ? light++ : --heavy] = donor;
      }
    }
  }
}
