package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.scheme.Glossary;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.visualizer.internal.live.CellColouring;
import org.morphosim.visualizer.internal.live.Comparison;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.tissue.TissueDisplay;

/** The tissue with the choice of what it shows, its legend and the zoom buttons. */
final class TissueCard {
  private final TissueDisplay display;
  private final JComboBox<View> view = Widgets.named("Show", new JComboBox<>(View.values()));
  private final JComboBox<String> pool = Widgets.named("Colour by", new JComboBox<>());
  private final Box legend = Box.createHorizontalBox();
  private final ColourBar bar = new ColourBar();
  private final JCheckBox logarithmic = Widgets.named("Log colours", new JCheckBox("Log colours"));
  private final JLabel caption = Widgets.named("caption", Widgets.quiet(" "));
  private final Supplier<@Nullable Comparison> latest;
  private CellColouring colouring;

  private enum View {
    MOLECULES("Molecules"),
    COUNTS("Counts"),
    THEORY("Theory"),
    RESIDUALS("Residuals");

    private final String label;

    View(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** The theory and the residuals are those of the {@code latest} comparison. */
  TissueCard(TissueDisplay display, Experiment first, Supplier<@Nullable Comparison> latest) {
    this.display = display;
    this.latest = latest;
    colouring = new CellColouring(first);
    listPools(first);
    view.setMaximumSize(view.getPreferredSize());
    pool.setMaximumSize(view.getPreferredSize());
    pool.setToolTipText("The pool that colours the cells. C is the total of all pools.");
    logarithmic.setOpaque(false);
    logarithmic.addActionListener(event -> refresh());
    view.addActionListener(event -> refresh());
    pool.addActionListener(event -> refresh());
  }

  JComponent component() {
    Box header =
        Widgets.row(
            6,
            view,
            pool,
            legend,
            bar.labelled(),
            Box.createHorizontalGlue(),
            logarithmic,
            Widgets.button("−", "Zoom out", () -> display.zoom(0.5)),
            Widgets.button("+", "Zoom in", () -> display.zoom(2)),
            Widgets.button("Fit", "Show the whole tissue", display::fit));
    return Widgets.card(
        Widgets.around(
            display, 4, Map.of(BorderLayout.NORTH, header, BorderLayout.SOUTH, caption)));
  }

  void show(Experiment experiment, boolean sameTissue) {
    display.show(experiment, sameTissue);
    colouring = new CellColouring(experiment);
    if (!sameTissue) {
      listPools(experiment);
    }
  }

  void refresh() {
    String name = pool.getItemAt(pool.getSelectedIndex());
    View chosen = view.getItemAt(view.getSelectedIndex());
    CellColouring.Values values =
        switch (chosen) {
          case MOLECULES -> null;
          case COUNTS -> colouring.counts(name, logarithmic.isSelected());
          case THEORY -> colouring.theory(name, logarithmic.isSelected(), latest.get());
          case RESIDUALS -> colouring.residuals(name, latest.get());
        };
    display.colour(values);
    legend.setVisible(values == null);
    logarithmic.setVisible(chosen == View.COUNTS || chosen == View.THEORY);
    pool.setVisible(values != null);
    bar.labelled().setVisible(values != null);
    if (values != null) {
      bar.show(values);
      caption.setText(values.caption());
    } else if (display.stride() == 1) {
      caption.setText("Every molecule is drawn.");
    } else {
      caption.setText("A fixed 1 in " + display.stride() + " molecules is drawn.");
    }
  }

  private void listPools(Experiment experiment) {
    pool.setModel(new DefaultComboBoxModel<>(experiment.cellSums().names().toArray(String[]::new)));
    legend.removeAll();
    Scheme scheme = experiment.scenario().kinetics().scheme();
    Glossary glossary = new Glossary(experiment.scenario().kinetics().model().table());
    for (int index = 0; index < scheme.pools().size(); index++) {
      addKey(Palette.distinct(index), glossary.poolLabel(scheme.pools().get(index).name()));
    }
    addKey(TissueDisplay.invisibleColour(), "invisible");
    legend.revalidate();
    legend.repaint();
  }

  private void addKey(Color colour, String text) {
    JLabel dot = new JLabel("●");
    dot.setFont(Fonts.system(Font.PLAIN, 20));
    dot.setForeground(colour);
    legend.add(Widgets.row(4, dot, new JLabel(text), Box.createHorizontalStrut(10)));
  }
}
