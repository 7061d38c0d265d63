package org.morphosim.visualizer.internal.window;

import java.awt.Color;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.input.InputException;

/** The line at the foot of the window, which says what happened or why it could not. */
final class Status {
  private final JLabel line = Widgets.named("status", new JLabel(" "));

  Status() {
    line.setBorder(BorderFactory.createEmptyBorder(7, 14, 7, 14));
    line.setOpaque(true);
    line.putClientProperty("html.disable", true);
    say(
        "Drag over cells to bleach them. Click a cell or a dot to inspect it. Scroll to zoom; drag"
            + " with Shift or the right button to pan.");
  }

  JComponent component() {
    return line;
  }

  void say(String text) {
    show(text, Palette.INK, Widgets.CANVAS);
  }

  void complain(RuntimeException problem) {
    show(String.valueOf(problem.getMessage()), new Color(0x8A3400), new Color(0xFCE3D2));
  }

  /** Shows what a task says of itself, or why it was refused. */
  void attempt(Supplier<String> task) {
    try {
      say(task.get());
    } catch (InputException | UncheckedIOException e) {
      complain(e);
    }
  }

  private void show(String text, Color ink, Color paper) {
    line.setText(text);
    line.setToolTipText(text);
    line.setForeground(ink);
    line.setBackground(paper);
  }
}
