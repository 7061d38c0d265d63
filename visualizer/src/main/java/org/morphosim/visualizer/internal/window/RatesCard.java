package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.visualizer.internal.live.Clones;
import org.morphosim.visualizer.internal.live.RatesInForce;

/** The controls for the rates of all cells, or of one clone. */
final class RatesCard {
  private final Player player;
  private final JComboBox<String> owner =
      Widgets.named("Rates of", new JComboBox<>(new String[] {"All cells"}));
  private final List<RateControl> controls;
  private final JTextArea note = Widgets.named("rates note", Widgets.paragraph());
  private List<Object> shownFor = List.of();

  RatesCard(Player player) {
    this.player = player;
    controls =
        player.experiment().scenario().kinetics().names().stream()
            .map(name -> new RateControl(name, player, this::chosen))
            .toList();
    owner.setPrototypeDisplayValue("All cells");
    ((JComponent) owner.getRenderer()).putClientProperty("html.disable", true);
    owner.addActionListener(event -> refresh());
  }

  JComponent component() {
    return Widgets.card(
        Widgets.around(
            grid(),
            4,
            Map.of(
                BorderLayout.NORTH,
                Widgets.around(owner, 8, Map.of(BorderLayout.WEST, Widgets.heading("Rates of"))),
                BorderLayout.SOUTH,
                note)));
  }

  /** Turns the controls to a clone. */
  void choose(Clones.Entry clone) {
    refresh();
    owner.setSelectedItem(clone.name());
  }

  void refresh() {
    List<Clones.Entry> clones = player.experiment().clones().all();
    while (owner.getItemCount() <= clones.size()) {
      owner.addItem(clones.get(owner.getItemCount() - 1).name());
    }
    RatesInForce rates = player.experiment().rates();
    List<Object> wanted = List.of(rates, owner.getSelectedIndex());
    if (!wanted.equals(shownFor)) {
      shownFor = wanted;
      controls.forEach(RateControl::refresh);
      note.setText(remarks(rates));
      note.setVisible(!note.getText().isEmpty());
    }
  }

  /** The clone that the controls act on; empty for all cells. */
  private Optional<Clones.Entry> chosen() {
    int index = owner.getSelectedIndex();
    return index == 0
        ? Optional.empty()
        : Optional.of(player.experiment().clones().all().get(index - 1));
  }

  private String remarks(RatesInForce rates) {
    Optional<Region> clone = chosen().map(Clones.Entry::region);
    List<String> changed =
        rates.changedIn(clone.orElse(player.experiment().sites().tissue().everywhere()));
    List<String> remarks = new ArrayList<>();
    if (clone.isPresent()) {
      remarks.add(
          changed.isEmpty()
              ? "No rate differs in this clone."
              : "This clone differs in " + inWords(rates, changed) + ".");
    } else if (!changed.isEmpty()) {
      remarks.add(
          "Clones differ in " + inWords(rates, changed) + ". A change here sets theirs too.");
    }
    if (!rates.variable().isEmpty()) {
      remarks.add("Each cell has its own factor on " + inWords(rates, rates.variable()) + ".");
    }
    return String.join(" ", remarks);
  }

  private static String inWords(RatesInForce rates, Collection<String> names) {
    return Words.list(names.stream().map(rates.kinetics()::inWords).toList());
  }

  private JComponent grid() {
    JPanel grid = new JPanel(new GridBagLayout());
    grid.setOpaque(false);
    for (int row = 0; row < controls.size(); row++) {
      List<JComponent> parts = controls.get(row).parts();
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
}
