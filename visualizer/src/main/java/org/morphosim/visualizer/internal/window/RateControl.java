package org.morphosim.visualizer.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.visualizer.internal.live.Clones;
import org.morphosim.visualizer.internal.live.RatesInForce;

/** One rate, with a logarithmic slider whose left end is zero and a box to type in. */
final class RateControl {
  private static final int STEPS_PER_DECADE = 50;
  private static final int DECADES = 6;
  private static final int LABEL_WIDTH = 120;

  private final String name;
  private final Player player;
  private final Supplier<Optional<Clones.Entry>> clone;
  private final Dimension dimension;
  private final JSlider slider;
  private final JTextField box;

  /** The value one step above zero. */
  private final double least;

  private List<Object> shownFor = List.of();
  private boolean showing;

  /** What this control last put in the box. Anything else there has been typed. */
  private String written = "";

  /** Acts on the clone that {@code clone} gives at the time, or with none on all cells. */
  RateControl(String name, Player player, Supplier<Optional<Clones.Entry>> clone) {
    this.clone = clone;
    this.name = name;
    this.player = player;
    Kinetics kinetics = player.experiment().scenario().kinetics();
    dimension = kinetics.model().table().dimension(name);
    double start =
        kinetics.value(name) > 0 ? kinetics.value(name) : dimension == Dimension.RATE ? 0.01 : 1;
    least = Math.pow(10, Math.rint(Math.log10(start)) - 4);
    slider = Widgets.named(name + " slider", new JSlider(0, 1 + DECADES * STEPS_PER_DECADE));
    slider.setOpaque(false);
    slider.setPreferredSize(new java.awt.Dimension(80, 24));
    box = Widgets.named(name, new JTextField(5));
    slider.setMinimumSize(slider.getPreferredSize());
    box.setMinimumSize(box.getPreferredSize());
    box.setToolTipText("Type a value, with a unit if you like, and press Enter or leave the box.");
    slider.addChangeListener(event -> slid());
    box.addActionListener(event -> set(box.getText()));
    box.addCaretListener(event -> markIfTyped());
    box.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            // A box that is no longer showing belongs to a run that has been replaced.
            if (!event.isTemporary() && box.isShowing() && isTyped()) {
              set(box.getText());
            }
          }
        });
  }

  /** The label, the slider, the box and the unit. */
  List<JComponent> parts() {
    return List.of(label(), slider, box, Widgets.quiet(player.experiment().rates().unit(name)));
  }

  /** Shows the rate in force, if it has changed. A clone outside the source has no secretion. */
  void refresh() {
    RatesInForce rates = player.experiment().rates();
    List<Double> values =
        clone
            .get()
            .map(chosen -> rates.values(name, chosen.region()))
            .orElse(List.of(rates.kinetics().value(name)));
    List<Object> wanted = List.of(clone.get(), values);
    if (!wanted.equals(shownFor)) {
      shownFor = wanted;
      showing = true;
      double value = values.isEmpty() ? 0 : values.get(0);
      slider.setValue(
          value == 0
              ? 0
              : Math.max(1, 1 + (int) Math.round(STEPS_PER_DECADE * Math.log10(value / least))));
      write(values.size() > 1 ? "mixed" : Words.number(value));
      slider.setEnabled(!values.isEmpty());
      box.setEnabled(!values.isEmpty());
      showing = false;
    }
  }

  /** The meaning and the symbol, which are cut short if the sidebar has no room for them. */
  private JComponent label() {
    String meaning = player.experiment().scenario().kinetics().meaning(name).orElseThrow();
    JLabel label = Widgets.named(name + " label", new JLabel(meaning + ", " + name));
    label.setToolTipText(label.getText());
    label.setFont(label.getFont().deriveFont(12f));
    java.awt.Dimension wanted = label.getPreferredSize();
    label.setPreferredSize(
        new java.awt.Dimension(Math.min(LABEL_WIDTH, wanted.width), wanted.height));
    label.setMinimumSize(label.getPreferredSize());
    return label;
  }

  private void slid() {
    if (!showing) {
      double value =
          slider.getValue() == 0
              ? 0
              : least * Math.pow(10, (slider.getValue() - 1.0) / STEPS_PER_DECADE);
      write(Words.number(value, 3));
      if (!slider.getValueIsAdjusting()) {
        set(box.getText());
      }
    }
  }

  private void write(String text) {
    written = text;
    box.setText(text);
    markIfTyped();
  }

  private boolean isTyped() {
    return !box.getText().equals(written);
  }

  /** Outlines a value that is not yet in force. */
  private void markIfTyped() {
    box.putClientProperty(
        FlatClientProperties.OUTLINE, isTyped() ? FlatClientProperties.OUTLINE_WARNING : null);
  }

  private void set(String text) {
    Optional<Clones.Entry> chosen = clone.get();
    shownFor = List.of();
    player.intervene(
        () ->
            new Action.SetRates(
                Map.of(name, Field.typed(name, text).nonNegative(dimension)),
                chosen.map(Clones.Entry::region)),
        "Set "
            + player.experiment().scenario().kinetics().inWords(name)
            + " to "
            + text.strip()
            + chosen.map(own -> " in " + own.name()).orElse(""));
    refresh();
  }
}
