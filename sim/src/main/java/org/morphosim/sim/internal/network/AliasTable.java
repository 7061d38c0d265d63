package org.morphosim.sim.internal.network;

import java.util.Arrays;
import java.util.List;

/**
 * Chooses a target from any of many rows with one random word and no branch (Walker's alias
 * method). All rows lie in one flat array. Probabilities are whole multiples of 2⁻⁶², and none is
 * rounded to zero.
 */
public final class AliasTable {
  private static final long CERTAIN = 1L << 62;

  /** Each row has 2^columnBits columns; the top bits of a word choose among them. */
  private final int columnBits;

  /**
   * Two words for each column. The rest of the random word, taken as a 62-bit fraction, picks the
   * column's alias from the first of them up. The second holds its own target above its alias.
   */
  private final long[] columns;

  /** Working space for one row: masses, then stacks of light columns (low end) and heavy ones. */
  private final long[] masses;

  private final int[] stacks;

  /** A table whose rows are yet to be set. */
  public AliasTable(int rows, int widest) {
    columnBits = 32 - Integer.numberOfLeadingZeros(Math.max(2, widest) - 1);
    columns = new long[(2 * rows) << columnBits];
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
    int column = 2 * ((row << columnBits) + (int) (word >>> -columnBits));
    long own = ((word << columnBits >>> 2) - columns[column]) >> 63;
    return (int) (columns[column + 1] >>> (own & Integer.SIZE));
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
      columns[2 * (start + column)] = masses[column] << columnBits;
      columns[2 * (start + column) + 1] =
          (long) choices[Math.min(column, choices.length - 1)] << Integer.SIZE | choices[donor];
      if (column != donor) {
        masses[donor] -= full - masses[column];
        stacks[masses[donor] < full ? light++ : --heavy] = donor;
      }
    }
  }
}
