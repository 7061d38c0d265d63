package org.morphosim.visualizer.internal.window;

import java.awt.Graphics;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.morphosim.analysis.internal.report.figure.ColourScale;
import org.morphosim.visualizer.internal.live.CellColouring;

/** The key to the colours of the cells. */
@SuppressWarnings("serial") // Never serialised.
final class ColourBar extends JComponent {
  private static final int LENGTH = 180;
  private static final int THICKNESS = 12;

  private final JLabel low = new JLabel();
  private final JLabel high = Widgets.named("scale", new JLabel());
  private final Box whole = Widgets.row(6, low, this, high);
  private ColourScale scale = ColourScale.spanning("");

  ColourBar() {
    setPreferredSize(new java.awt.Dimension(LENGTH, THICKNESS));
    setMaximumSize(getPreferredSize());
  }

  /** The bar between its limits. */
  JComponent labelled() {
    return whole;
  }

  void show(CellColouring.Values values) {
    if (scale.low() != values.scale().low()) {
      repaint();
    }
    scale = values.scale();
    low.setText(values.low());
    high.setText(values.high());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    for (int x = 0; x < getWidth(); x++) {
      graphics.setColor(scale.colourAt((x + 0.5) / getWidth()));
      graphics.fillRect(x, 0, 1, getHeight());
    }
  }
}
