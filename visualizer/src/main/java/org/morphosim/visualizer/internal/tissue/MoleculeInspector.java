package org.morphosim.visualizer.internal.tissue;

import java.util.List;
import org.morphosim.sim.internal.engine.Molecules;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.live.Trail;

/** Follows one molecule, and lists where it has been. */
@SuppressWarnings("serial") // Never serialised.
final class MoleculeInspector extends TextInspector {
  private static final int LINES = 4;

  private final Experiment experiment;
  private final double birthTime;
  private long shown = -1;

  MoleculeInspector(Experiment experiment, int slot) {
    super("molecule");
    this.experiment = experiment;
    Molecules molecules = experiment.molecules();
    birthTime = molecules.birthTime(slot);
    experiment
        .trail()
        .follow(
            molecules.id(slot),
            new Trail.Move(experiment.time(), molecules.site(slot), molecules.isVisible(slot)));
    updateInspector();
  }

  @Override
  public void updateInspector() {
    Trail trail = experiment.trail();
    if (trail.recorded() == shown) {
      return;
    }
    shown = trail.recorded();
    Sites sites = experiment.sites();
    List<Trail.Move> moves = trail.moves();
    StringBuilder lines =
        new StringBuilder(
            "Molecule "
                + trail.followed()
                + (birthTime > 0 ? ", born at " + Words.time(birthTime) : ", there at the start"));
    lines.append("\n").append(Words.count(shown, "move")).append(" seen. Latest first:");
    for (int i = moves.size() - 1; i >= Math.max(0, moves.size() - LINES); i--) {
      Trail.Move move = moves.get(i);
      lines
          .append("\n")
          .append(Words.number(move.time()))
          .append(" s\t")
          .append(move.site() == sites.count() ? "degraded" : sites.describe(move.site()))
          .append(move.visible() ? "" : ", invisible");
    }
    setText(lines.toString());
  }
}
