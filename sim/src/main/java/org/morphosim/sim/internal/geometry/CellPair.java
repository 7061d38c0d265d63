package org.morphosim.sim.internal.geometry;

/** The two cells that share something, by index; the same cell twice if it is that cell's alone. */
public record CellPair(int first, int second) {
  public static CellPair of(int cell) {
    return new CellPair(cell, cell);
  }

  public int count() {
    return first == second ? 1 : 2;
  }

  public int[] toArray() {
    return first == second ? new int[] {first} : new int[] {first, second};
  }

  /** The mean over these cells of a value that every cell has. */
  public double mean(double[] byCell) {
    return (byCell[first] + byCell[second]) / 2;
  }
}
