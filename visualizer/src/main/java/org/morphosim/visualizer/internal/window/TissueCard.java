package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.Map;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.tissue.TissueDisplay;

/** The tissue with its legend and zoom buttons. */
final class TissueCard {
  private final TissueDisplay display;
  private final Box legend = Box.createHorizontalBox();
  private final JLabel sample = Widgets.named("sample", Widgets.quiet(""));

  TissueCard(TissueDisplay display) {
    this.display = display;
  }

  JComponent component() {
    Box header =
        Widgets.row(
            6,
            legend,
            Box.createHorizontalGlue(),
            sample,
            Box.createHorizontalStrut(4),
            Widgets.button("−", "Zoom out", () -> display.zoom(0.5)),
            Widgets.button("+", "Zoom in", () -> display.zoom(2)),
            Widgets.button("Fit", "Show the whole tissue", display::fit));
    return Widgets.card(Widgets.around(display, 4, Map.of(BorderLayout.NORTH, header)));
  }

  void show(Experiment experiment, boolean sameTissue) {
    display.show(experiment, sameTissue);
    legend.removeAll();
    Scheme scheme = experiment.scenario().kinetics().scheme();
    for (int pool = 0; pool < scheme.pools().size(); pool++) {
      String where =
          switch (scheme.pools().get(pool).place()) {
            case GAP -> "in gaps";
            case FACE -> "on faces";
            case CELL -> scheme.isMobile(pool) ? "in cells" : "immobile";
          };
      addKey(Palette.distinct(pool), scheme.pools().get(pool).name() + " " + where);
    }
    addKey(TissueDisplay.bleachedColour(), "bleached");
    legend.revalidate();
    legend.repaint();
  }

  void refresh() {
    sample.setText(
        display.stride() == 1
            ? "Every molecule is drawn"
            : "A fixed 1 in " + display.stride() + " molecules is drawn");
    display.repaint();
  }

  private void addKey(Color colour, String text) {
    JLabel dot = new JLabel("●");
    dot.setFont(Fonts.plain(20));
    dot.setForeground(colour);
    legend.add(Widgets.row(4, dot, new JLabel(text), Box.createHorizontalStrut(10)));
  }
}
