package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.morphosim.visualizer.internal.live.RatesInForce;

/**
 * The simulated time, the number of molecules, and what the present rates give for D₂, K₂ and λ.
 */
final class Readouts {
  private final Box whole = Box.createHorizontalBox();
  private final JLabel time = add("", "Time");
  private final JLabel molecules = add("", "Molecules");
  private final JLabel diffusion = add("Effective diffusion, ", "D₂");
  private final JLabel rate = add("Effective degradation, ", "K₂");
  private final JLabel length = add("Decay length, ", "λ");
  private final JLabel caveat = Widgets.named("caveat", Widgets.quiet(""));
  private @Nullable RatesInForce described;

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
    if (!experiment.rates().equals(described)) {
      described = experiment.rates();
      describe(experiment.scenario(), described);
    }
  }

  /** The modes are those of a regular tissue with the rates that hold outside the clones. */
  private void describe(Scenario scenario, RatesInForce rates) {
    Scenario plain = scenario.withKinetics(rates.kinetics().withClones(List.of())).linearised();
    Optional<String> whyNone = Spectrum.whyNone(plain);
    Stream.of(diffusion, rate, length)
        .forEach(value -> value.getParent().setVisible(whyNone.isEmpty()));
    if (whyNone.isPresent()) {
      caveat.setText("There is no single D₂, K₂ or λ, because " + whyNone.get() + ".");
      return;
    }
    Mode slow = Spectrum.of(plain).slowMode();
    diffusion.setText(Words.number(slow.diffusion(), 3) + " µm²/s");
    rate.setText(Words.number(slow.rate(), 3) + " /s");
    length.setText(Words.number(DecayLength.of(plain).exact(), 3) + " µm");
    List<String> conditions = new ArrayList<>();
    if (!scenario.tissue().isRow()) {
      conditions.add("along x");
    }
    if (!rates.changedIn(scenario.tissue().everywhere()).isEmpty()) {
      conditions.add("without the clones");
    }
    if (!scenario.isLinear()) {
      conditions.add("for unlimited receptors");
    }
    caveat.setText(String.join(", ", conditions));
  }

  private JLabel add(String meaning, String name) {
    JLabel value = Widgets.named(name, new JLabel());
    value.setFont(Fonts.system(Font.BOLD, 19));
    JPanel tile =
        Widgets.around(value, 0, Map.of(BorderLayout.NORTH, Widgets.quiet(meaning + name)));
    tile.setPreferredSize(
        new java.awt.Dimension(Math.max(135, tile.getPreferredSize().width + 18), 44));
    tile.setMaximumSize(tile.getPreferredSize());
    whole.add(tile);
    return value;
  }
}
