package org.morphosim.visualizer.internal.window;

import org.morphosim.visualizer.internal.live.Experiment;
import sim.display.GUIState;

/** The MASON view of one experiment at a time: its state, and a step that lasts one frame. */
final class Session extends GUIState {

  private Experiment experiment;
  private double target;
  private double allowance;

  Session(Experiment first) {
    super(first.replicate());
    experiment = first;
  }

  Experiment experiment() {
    return experiment;
  }

  void replace(Experiment next) {
    finish();
    experiment = next;
    load(next.replicate());
  }

  /**
   * Sets the simulated time that the next step tries to reach, and the real seconds it may take.
   */
  void aimAt(double time, double seconds) {
    target = time;
    allowance = seconds;
  }

  /** Returns whether it got there. */
  @Override
  public boolean step() {
    long start = System.nanoTime();
    experiment.advanceTowards(target, () -> (double) (System.nanoTime() - start) / 1e9 < allowance);
    return experiment.time() >= target;
  }
}
