package org.morphosim.sim.internal.scheme;

/** The kind of place in which a pool lives. */
public enum Place {
  /** The space between two cells. */
  GAP,
  /** The part of a cell's surface that lies on one gap. */
  FACE,
  /** The inside of a cell. */
  CELL
}
