package org.morphosim.sim.internal.scheme;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.scheme.Table.PoolRow;
import org.morphosim.sim.internal.scheme.Table.TransitionRow;

/** The built-in models, with the symbols of Aguilar-Hidalgo et al., arXiv:1909.13280. */
public final class Tables {
  private static final PoolRow FREE = new PoolRow("L", Place.GAP, new Rate.Named("D"));
  private static final PoolRow BOUND = new PoolRow("B", Place.FACE, new Rate.Fixed(0));
  private static final PoolRow INTERNAL = new PoolRow("S", Place.CELL, new Rate.Fixed(0));
  private static final PoolRow IMMOBILE = new PoolRow("I", Place.CELL, new Rate.Fixed(0));

  /** ko is the whole loss from S, and ki the part of it that is immobilised. */
  private static final TransitionRow INTERNAL_DECAY =
      new TransitionRow("S", null, new Rate.Remainder(new Rate.Named("ko"), new Rate.Named("ki")));

  public static final Table TWO_POOL =
      new Table(
          "two-pool",
          List.of("D", "k", "kr", "ko"),
          List.of(FREE, INTERNAL),
          List.of(row("L", "S", "k"), row("S", "L", "kr"), row("S", null, "ko")));

  public static final Table THREE_POOL =
      new Table(
          "three-pool",
          List.of("D", "k", "kr", "ko", "ki", "k2"),
          List.of(FREE, INTERNAL, IMMOBILE),
          List.of(
              row("L", "S", "k"),
              row("S", "L", "kr"),
              row("S", "I", "ki"),
              INTERNAL_DECAY,
              row("I", null, "k2")));

  public static final Table FIVE_POOL =
      new Table(
          "five-pool",
          List.of("D", "kon", "koff", "k", "kr", "ko", "ki", "k2"),
          List.of(FREE, BOUND, INTERNAL, IMMOBILE),
          List.of(
              row("L", "B", "kon"),
              row("B", "L", "koff"),
              row("B", "S", "k"),
              row("S", "B", "kr"),
              row("S", "I", "ki"),
              INTERNAL_DECAY,
              row("I", null, "k2")));

  public static final List<Table> ALL = List.of(TWO_POOL, THREE_POOL, FIVE_POOL);

  private Tables() {}

  private static TransitionRow row(String from, @Nullable String to, String rate) {
    return new TransitionRow(from, to, new Rate.Named(rate));
  }
}
