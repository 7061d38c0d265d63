package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.visualizer.internal.live.Clones;
import org.morphosim.visualizer.internal.live.Regions;
import org.morphosim.visualizer.internal.tissue.RegionShape;

/** Chooses what a drag over the tissue draws and does, and then does it. */
final class RegionCard {
  private final Player player;
  private final Status status;
  private final Consumer<Clones.Entry> onClone;
  private final JComboBox<Use> use = Widgets.named("Drag to", new JComboBox<>(Use.values()));
  private final JComboBox<RegionShape> shape =
      Widgets.named("shape", new JComboBox<>(RegionShape.values()));
  private final JTextField survival = Widgets.named("b", new JTextField(4));
  private final JTextField conversion = Widgets.named("p", new JTextField(4));

  private enum Use {
    BLEACH("Bleach"),
    CONVERT("Photoconvert"),
    CLONE("Make a clone");

    private final String label;

    Use(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** A region that is made a clone is handed to {@code onClone}. */
  RegionCard(Player player, Status status, Consumer<Clones.Entry> onClone) {
    this.player = player;
    this.status = status;
    this.onClone = onClone;
    Scenario scenario = player.experiment().scenario();
    survival.setText(Words.number(scenario.firstBleach().map(Action.Bleach::survival).orElse(0.1)));
    conversion.setText(
        Words.number(
            scenario.first(Action.Convert.class).map(Action.Convert::survival).orElse(1.0)));
    shape.setVisible(!scenario.tissue().isRow());
  }

  JComponent component() {
    CardLayout pages = new CardLayout();
    JPanel settings = new JPanel(pages);
    settings.setOpaque(false);
    settings.add(setting("Fraction left visible, b", survival), Use.BLEACH.name());
    settings.add(setting("Fraction converted, p", conversion), Use.CONVERT.name());
    settings.add(Widgets.quiet("Draw it, then change its rates above."), Use.CLONE.name());
    use.addActionListener(event -> pages.show(settings, chosen().name()));
    return Widgets.card(
        "Drag over cells to",
        Widgets.around(use, 6, Map.of(BorderLayout.EAST, shape, BorderLayout.SOUTH, settings)));
  }

  RegionShape shape() {
    return shape.getItemAt(shape.getSelectedIndex());
  }

  void apply(Region region) {
    Tissue tissue = player.experiment().sites().tissue();
    if (tissue.cellsIn(region).length == 0) {
      status.complain(
          new InputException("No cell has its centre in that region, so nothing was done."));
      return;
    }
    String cells = Regions.describe(tissue, region);
    switch (chosen()) {
      case BLEACH ->
          player.intervene(
              () -> new Action.Bleach(region, Field.typed("b", survival.getText()).fraction()),
              "Bleached " + cells);
      case CONVERT ->
          player.intervene(
              () -> new Action.Convert(region, Field.typed("p", conversion.getText()).fraction()),
              "Photoconverted " + cells);
      case CLONE -> {
        Clones.Entry clone = player.experiment().clones().mark(region);
        onClone.accept(clone);
        status.say(clone.name() + " is " + cells + ". The rates in the sidebar are now its own.");
        player.refresh();
      }
    }
  }

  private Use chosen() {
    return use.getItemAt(use.getSelectedIndex());
  }

  private static JComponent setting(String label, JTextField box) {
    return Widgets.around(new JLabel(label), 6, Map.of(BorderLayout.EAST, box));
  }
}
