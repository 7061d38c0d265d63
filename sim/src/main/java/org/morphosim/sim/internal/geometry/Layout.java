package org.morphosim.sim.internal.geometry;

/** A way to build a tissue, as a scenario gives it. Equal layouts build equal tissues. */
public sealed interface Layout permits Row, Hexagonal, Voronoi, Polygons {
  Tissue build();
}
