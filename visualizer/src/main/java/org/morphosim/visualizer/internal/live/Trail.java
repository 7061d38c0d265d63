package org.morphosim.visualizer.internal.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.morphosim.sim.internal.engine.Tracker;

/** Follows one chosen molecule, and remembers the last move of any. */
public final class Trail implements Tracker {
  private static final int LONGEST = 200;

  private final Deque<Move> moves = new ArrayDeque<>();
  private long followed = -1;
  private long recorded;
  private long lastMover;
  private int lastSite;

  /** Where a molecule was from a time on. The site is the sink once it has been degraded. */
  public record Move(double time, int site, boolean visible) {}

  @Override
  public void record(long id, double time, int site, boolean visible) {
    lastMover = id;
    lastSite = site;
    if (id == followed) {
      if (moves.size() == LONGEST) {
        moves.removeFirst();
      }
      moves.add(new Move(time, site, visible));
      recorded++;
    }
  }

  /** Starts to follow a molecule from where it is now. */
  public void follow(long id, Move now) {
    followed = id;
    recorded = 0;
    moves.clear();
    moves.add(now);
  }

  public long followed() {
    return followed;
  }

  /** The moves seen since following began. */
  public long recorded() {
    return recorded;
  }

  /** The latest moves, oldest first. */
  public List<Move> moves() {
    return List.copyOf(moves);
  }

  long lastMover() {
    return lastMover;
  }

  int lastSite() {
    return lastSite;
  }
}
