package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import sim.portrayal.Inspector;

/** The controls for experiments by hand, and the place of the molecule inspector. */
final class Sidebar {
  private final Player player;
  private final List<RateControl> rates;
  private final JTextField survival = Widgets.named("b", new JTextField(4));
  private final JPanel inspectorHolder = new JPanel(new BorderLayout());
  private final JComponent whole;

  Sidebar(Player player) {
    this.player = player;
    Scenario scenario = player.experiment().scenario();
    rates =
        scenario.kinetics().names().stream().map(name -> new RateControl(name, player)).toList();
    survival.setText(Words.number(scenario.firstBleach().map(Action.Bleach::survival).orElse(0.1)));
    inspectorHolder.setOpaque(false);
    inspectorHolder.add(Widgets.quiet("Click a dot to follow its path."), BorderLayout.NORTH);
    JPanel bleach =
        Widgets.card(
            "Bleach",
            Widgets.around(
                new JLabel("Fraction left visible, b"), 6, Map.of(BorderLayout.EAST, survival)));
    JComponent below = Widgets.card("One molecule", inspectorHolder);
    for (JPanel card :
        List.of(
            Widgets.card("Release a pulse", release()),
            bleach,
            Widgets.card("Rates", rateGrid()))) {
      below = Widgets.around(below, 10, Map.of(BorderLayout.NORTH, card));
    }
    whole = below;
  }

  JComponent component() {
    return whole;
  }

  void bleach(Cells cells) {
    player.intervene(
        () -> new Action.Bleach(cells, Field.typed("b", survival.getText()).fraction()),
        "Bleached cells " + cells.from() + " to " + cells.to());
  }

  void refresh() {
    rates.forEach(RateControl::refresh);
    for (Inspector inspector : player.getAllInspectors()) {
      if (inspector.getParent() == null) {
        inspectorHolder.removeAll();
        inspectorHolder.add(inspector);
        inspectorHolder.revalidate();
        inspectorHolder.repaint();
      }
    }
  }

  private JComponent rateGrid() {
    JPanel grid = new JPanel(new GridBagLayout());
    grid.setOpaque(false);
    for (int row = 0; row < rates.size(); row++) {
      List<JComponent> parts = rates.get(row).parts();
      for (int column = 0; column < parts.size(); column++) {
        grid.add(
            parts.get(column),
            new GridBagConstraints(
                column,
                row,
                1,
                1,
                column == 1 ? 1 : 0,
                0,
                GridBagConstraints.WEST,
                GridBagConstraints.HORIZONTAL,
                new Insets(2, column == 0 ? 0 : 4, 2, 0),
                0,
                0));
      }
    }
    return grid;
  }

  private JComponent release() {
    Sites sites = player.experiment().sites();
    Tissue tissue = sites.tissue();
    JTextField count = Widgets.named("count", new JTextField("10000", 5));
    JComboBox<String> pool =
        Widgets.named(
            "pool",
            new JComboBox<>(
                sites.compartments().stream().map(Compartment::name).toArray(String[]::new)));
    JTextField place =
        Widgets.named(
            "n",
            new JTextField(
                Integer.toString(tissue.everywhere().from() + tissue.everywhere().count() / 4), 3));
    Supplier<Action> release =
        () -> {
          Compartment target = sites.compartments().get(pool.getSelectedIndex());
          return new Action.Release(
              target.name(),
              Field.typed("The cell or gap", place.getText())
                  .integer(tissue.row().first(target.place()), tissue.everywhere().to()),
              Field.typed("The count", count.getText()).wholeNumber(1, Integer.MAX_VALUE));
        };
    JButton go =
        Widgets.button(
            "Release",
            "Puts this many molecules into that pool of that cell or gap.",
            () -> player.intervene(release, "Released a pulse"));
    return Widgets.around(
        Widgets.row(5, count, new JLabel("into"), pool, new JLabel("at"), place),
        6,
        Map.of(BorderLayout.SOUTH, go));
  }
}
