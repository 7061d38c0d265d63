package org.morphosim.sim.internal.geometry;

import java.util.stream.IntStream;

/** Some cells of a tissue, as a scenario describes them. */
public sealed interface Region permits Cells {
  /** The indices of its cells, rising. */
  IntStream select(Tissue tissue);
}
