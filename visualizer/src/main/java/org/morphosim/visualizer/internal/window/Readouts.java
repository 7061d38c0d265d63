package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.util.Locale;
import java.util.Map;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Mode;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.visualizer.internal.live.Experiment;

/**
 * The simulated time, the number of molecules, and what the present rates give for D₂, K₂ and λ.
 */
final class Readouts {
  private final Box whole = Box.createHorizontalBox();
  private final JLabel time = add("Time");
  private final JLabel molecules = add("Molecules");
  private final JLabel diffusion = add("D₂");
  private final JLabel rate = add("K₂");
  private final JLabel length = add("λ");
  private final JLabel caveat = Widgets.quiet("");
  private @Nullable Scenario described;

  Readouts() {
    whole.add(caveat);
  }

  JComponent component() {
    return whole;
  }

  void refresh(Experiment experiment) {
    double now = experiment.time();
    long seconds = (long) now;
    time.setText(
        now < 60
            ? String.format(Locale.ROOT, "%.4f s", now)
            : String.format(
                Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    molecules.setText(Words.count(experiment.molecules().count()));
    Scenario present = experiment.scenario().withKinetics(experiment.replicate().kinetics());
    if (!present.equals(described)) {
      described = present;
      Mode slow = Spectrum.of(present).slowMode();
      diffusion.setText(Words.number(slow.diffusion(), 3) + " µm²/s");
      rate.setText(Words.number(slow.rate(), 3) + " /s");
      length.setText(Words.number(DecayLength.of(present).exact(), 3) + " µm");
      caveat.setText(present.isLinear() ? "" : "for unlimited receptors");
    }
  }

  private JLabel add(String name) {
    JLabel value = Widgets.named(name, new JLabel());
    value.setFont(Fonts.bold(19));
    JPanel tile = Widgets.around(value, 0, Map.of(BorderLayout.NORTH, Widgets.quiet(name)));
    tile.setPreferredSize(new java.awt.Dimension(150, 44));
    whole.add(tile);
    return value;
  }
}
