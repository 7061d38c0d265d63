package org.morphosim.sim.internal.scheme;

/** The kind of place in which a pool lives. */
public enum Place {
  /** The space between two cells. */
  GAP,
  /** The left or right surface of a cell. */
  FACE,
  /** The inside of a cell. */
  CELL
}
