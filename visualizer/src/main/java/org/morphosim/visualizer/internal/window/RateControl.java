package org.morphosim.visualizer.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;

/** One rate, with a logarithmic slider whose left end is zero and a box to type in. */
final class RateControl {
  private static final int STEPS_PER_DECADE = 50;
  private static final int DECADES = 6;

  private final String name;
  private final Player player;
  private final Dimension dimension;
  private final JSlider slider;
  private final JTextField box;

  /** The value one step above zero. */
  private final double least;

  private double shown = Double.NaN;
  private boolean showing;

  /** What this control last put in the box. Anything else there has been typed. */
  private String written = "";

  RateControl(String name, Player player) {
    this.name = name;
    this.player = player;
    Kinetics kinetics = player.experiment().scenario().kinetics();
    dimension = kinetics.model().table().dimension(name);
    double start =
        kinetics.value(name) > 0 ? kinetics.value(name) : dimension == Dimension.RATE ? 0.01 : 1;
    least = Math.pow(10, Math.rint(Math.log10(start)) - 4);
    slider = Widgets.named(name + " slider", new JSlider(0, 1 + DECADES * STEPS_PER_DECADE));
    slider.setOpaque(false);
    slider.setPreferredSize(new java.awt.Dimension(140, 24));
    box = Widgets.named(name, new JTextField(5));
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
    refresh();
  }

  /** The label, the slider, the box and the unit. */
  List<JComponent> parts() {
    return List.of(
        new JLabel(name), slider, box, Widgets.quiet(dimension == Dimension.RATE ? "/s" : "µm²/s"));
  }

  /** Shows the rate in force, if it has changed. */
  void refresh() {
    double value = player.experiment().replicate().kinetics().value(name);
    if (value != shown) {
      shown = value;
      showing = true;
      slider.setValue(
          value == 0
              ? 0
              : Math.max(1, 1 + (int) Math.round(STEPS_PER_DECADE * Math.log10(value / least))));
      write(Words.number(value));
      showing = false;
    }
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
    shown = Double.NaN;
    player.intervene(
        () -> new Action.SetRates(Map.of(name, Field.typed(name, text).nonNegative(dimension))),
        "Set " + name + " to " + text.strip());
  }
}
