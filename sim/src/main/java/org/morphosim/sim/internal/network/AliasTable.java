package org.morphosim.sim.internal.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.morphosim.sim.internal.random.Ziggurat;

/**
 * Chooses a target from any of many rows with one random word and no branch (Walker's alias
 * method). All rows lie in one flat array. Probabilities are whole multiples of 2⁻⁶², and none is
 * rounded to zero.
 */
public final class AliasTable {
  private static final long CERTAIN = 1L << 62;

  /** Fills the columns of a row that has a table of its own. */
  private static final long ELSEWHERE = Long.MIN_VALUE;

  /** Each row has 2^columnBits columns. */
  private final int columnBits;

  /** A 62-bit fraction picks a column's own target below its threshold, and its alias otherwise. */
  private final long[] thresholds;

  /**
   * Each column in one word: the leading bits of its threshold, its alias and its own target. The
   * whole threshold is read by {@link #pickAll} only when a fraction starts with the same bits.
   */
  private final long[] columns;

  private final Map<Integer, AliasTable> wideRows = new HashMap<>();
  private final int targetBits;
  private final int leadingBits;

  /** Working space for one row: masses, then stacks of light columns (low end) and heavy ones. */
  private final long[] masses;

  private final int[] stacks;

  /** A table whose rows are yet to be set, with targets from zero to the highest. */
  public AliasTable(int rows, int widest, int highest) {
    columnBits = bitsOf(Math.max(2, widest) - 1);
    targetBits = bitsOf(highest);
    leadingBits = Math.max(0, Math.min(62 - 2 * targetBits, Ziggurat.SPARE_BITS - columnBits));
    columns = new long[Math.multiplyExact(rows, 1 << columnBits)];
    thresholds = new long[columns.length];
    masses = new long[1 << columnBits];
    stacks = new int[masses.length];
  }

  /**
   * A table with a row for each list of jumps. An empty row must never be drawn from. The widest
   * hundredth of the rows may get tables of their own, so that a cell with very many sides does not
   * widen them all.
   */
  public static AliasTable of(List<List<Jump>> rows) {
    int[] widths = rows.stream().mapToInt(List::size).sorted().toArray();
    AliasTable table =
        new AliasTable(
            rows.size(),
            widths[widths.length - 1 - widths.length / 100],
            rows.stream().flatMap(List::stream).mapToInt(Jump::target).max().orElse(0));
    int width = 1 << table.columnBits;
    for (int row = 0; row < rows.size(); row++) {
      List<Jump> jumps = rows.get(row);
      if (jumps.size() > width) {
        table.wideRows.put(row, of(List.of(jumps)));
        Arrays.fill(table.columns, row * width, (row + 1) * width, ELSEWHERE);
      } else {
        table.setRow(
            row,
            jumps.stream().mapToInt(Jump::target).toArray(),
            jumps.stream().mapToDouble(Jump::rate).toArray());
      }
    }
    return table;
  }

  /** The target that a uniformly random word selects in a row. */
  public int pick(int row, long word) {
    int column = (row << columnBits) + (int) (word >>> -columnBits);
    return columns[column] == ELSEWHERE
        ? Objects.requireNonNull(wideRows.get(row)).pick(0, word)
        : select(column, word << columnBits >>> 2);
  }

  /**
   * Picks a target for each of the first rows, of which there must be at least one. The arithmetic
   * has loops of its own, which the compiler turns into vector instructions.
   *
   * @param words random words, of which only the {@link Ziggurat#SPARE_BITS} are used
   * @param random gives more bits when those leave a pick open
   */
  public void pickAll(
      long[] rows, long[] words, long[] targets, int count, UniformRandomProvider random) {
    locate(rows, words, targets, count);
    fetch(targets, count);
    compare(words, targets, count);
    if (hasTies(targets, count)) {
      for (int i = 0; i < count; i++) {
        if (targets[i] < 0) {
          targets[i] = settle((int) rows[i], words[i], random.nextLong());
        }
      }
    }
  }

  /** Makes a pick that a word's spare bits have left open, with more bits. */
  private int settle(int row, long word, long more) {
    int column = (row << columnBits) + (int) (word & mask(columnBits));
    long leading = word >>> columnBits & mask(leadingBits);
    return columns[column] == ELSEWHERE
        ? pick(row, more)
        : select(column, leading << (62 - leadingBits) | more >>> (2 + leadingBits));
  }

  private void locate(long[] rows, long[] words, long[] lanes, int count) {
    int shift = columnBits;
    long column = mask(columnBits);
    for (int i = 0; i < count; i++) {
      lanes[i] = (rows[i] << shift) + (words[i] & column);
    }
  }

  private void fetch(long[] lanes, int count) {
    for (int i = 0; i < count; i++) {
      lanes[i] = columns[(int) lanes[i]];
    }
  }

  /** Turns columns into targets, or into negative numbers for a tie and for a wide row. */
  private void compare(long[] words, long[] lanes, int count) {
    int skipped = columnBits;
    int single = targetBits;
    int pair = 2 * targetBits;
    long leading = mask(leadingBits);
    long target = mask(targetBits) | ELSEWHERE;
    for (int i = 0; i < count; i++) {
      long column = lanes[i];
      long margin = (column >>> pair) - (words[i] >>> skipped & leading);
      long isAlias = 0 - (margin >>> 63);
      long picked = column ^ ((column ^ column >>> single) & isAlias);
      long isTie = (margin ^ (margin - 1)) & Long.MIN_VALUE;
      lanes[i] = (picked & target) | isTie;
    }
  }

  /** It takes two lanes at a time, because each step would otherwise wait for the one before. */
  private static boolean hasTies(long[] lanes, int count) {
    long even = lanes[count - 1];
    long odd = 0;
    for (int i = 1; i < count; i += 2) {
      even |= lanes[i - 1];
      odd |= lanes[i];
    }
    return (even | odd) < 0;
  }

  private int select(int column, long fraction) {
    long isAlias = (thresholds[column] - 1 - fraction) >> 63;
    return (int) (columns[column] >>> (isAlias & targetBits) & mask(targetBits));
  }

  private static long mask(int bits) {
    return (1L << bits) - 1;
  }

  private static int bitsOf(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /** Makes a row choose among targets in proportion to their weights. */
  public void setRow(int row, int[] choices, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    if (total > 0) {
      setMasses(weights, total);
      pairColumns(row << columnBits, choices);
    }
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
      long threshold = masses[column] << columnBits;
      thresholds[start + column] = threshold;
      columns[start + column] =
          (threshold >>> (62 - leadingBits) << targetBits | choices[donor]) << targetBits
              | choices[Math.min(column, choices.length - 1)];
      if (column != donor) {
        masses[donor] -= full - masses[column];
        stacks[masses[donor] < full ? light++ : --heavy] = donor;
      }
    }
  }
}
