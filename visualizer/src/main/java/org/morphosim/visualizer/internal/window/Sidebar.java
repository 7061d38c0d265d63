package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
import sim.portrayal.Inspector;

/** The controls for experiments by hand, and the place of the inspectors. */
final class Sidebar {
  private final Player player;
  private final RatesCard rates;
  private final RegionCard region;
  private final Box inspectors = Box.createVerticalBox();
  private final JComponent whole;
  private List<Inspector> shown = List.of();

  Sidebar(Player player, Status status) {
    this.player = player;
    rates = new RatesCard(player);
    region = new RegionCard(player, status, rates::choose);
    inspectors.add(Widgets.quiet("Click a cell, or a dot to follow it."));
    JTextArea notes = Widgets.named("notes", Widgets.paragraph());
    notes.setText(String.join("\n", player.experiment().scenario().notes()));
    JComponent below =
        Widgets.card(Widgets.around(notes, 6, Map.of(BorderLayout.NORTH, inspectors)));
    for (JComponent card :
        List.of(
            Widgets.card("Release a pulse", release()), region.component(), rates.component())) {
      below = Widgets.around(below, 8, Map.of(BorderLayout.NORTH, card));
    }
    whole = new Column(below);
  }

  /** Takes the width of the scroll pane, so that text wraps, and at least its height. */
  @SuppressWarnings("serial") // Never serialised.
  private static final class Column extends JPanel implements Scrollable {
    private static final int WIDTH_IN_PIXELS = 350;

    Column(JComponent content) {
      super(new BorderLayout());
      setOpaque(false);
      add(content);
    }

    @Override
    public java.awt.Dimension getPreferredScrollableViewportSize() {
      return new java.awt.Dimension(WIDTH_IN_PIXELS, 1);
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return 16;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return getParent().getHeight() > getPreferredSize().height;
    }
  }

  JComponent component() {
    return whole;
  }

  RegionCard region() {
    return region;
  }

  void refresh() {
    rates.refresh();
    List<Inspector> wanted = player.getAllInspectors();
    if (!wanted.equals(shown)) {
      shown = wanted;
      inspectors.removeAll();
      for (Inspector inspector : wanted) {
        inspectors.add(inspector);
        inspectors.add(Box.createVerticalStrut(6));
      }
      inspectors.revalidate();
      inspectors.repaint();
    }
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
    int usual = tissue.cell(tissue.cellCount() / 4).number();
    JTextField place = Widgets.named("n", new JTextField(Integer.toString(usual), 3));
    Supplier<Action> release =
        () -> {
          Compartment target = sites.compartments().get(pool.getSelectedIndex());
          return new Action.Release(
              target.name(),
              number(tissue, target, place.getText()),
              Field.typed("The count", count.getText()).wholeNumber(1, Integer.MAX_VALUE),
              !tissue.isRow());
        };
    JButton go =
        Widgets.button(
            "Release",
            "Puts this many molecules into that pool of the "
                + (tissue.isRow() ? "cell or gap" : "cell")
                + " with that number.",
            () -> player.intervene(release, "Released a pulse"));
    return Widgets.around(
        Widgets.row(5, count, new JLabel("into"), pool, new JLabel("at"), place),
        6,
        Map.of(BorderLayout.SOUTH, go));
  }

  /** The typed number of a place in a row, or of a cell in a sheet. */
  private static int number(Tissue tissue, Compartment target, String text) {
    Cells all = tissue.everywhere();
    if (tissue.isRow()) {
      return Field.typed("The cell or gap", text)
          .integer(tissue.row().first(target.place()), all.to());
    }
    int number = Field.typed("The cell", text).integer(all.from(), all.to());
    if (tissue.indexOf(number) < 0) {
      throw new InputException("The tissue has no cell " + number + ".");
    }
    return number;
  }
}
