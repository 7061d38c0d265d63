package org.morphosim.visualizer.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.morphosim.analysis.internal.report.figure.Fonts;

/** The window's building blocks. Each control has a name, for screen readers and for tests. */
final class Widgets {
  static final Color CANVAS = new Color(0xEEF0F3);
  static final Color QUIET = new Color(0x667085);

  private Widgets() {}

  static <T extends JComponent> T named(String name, T component) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  static JButton button(String text, String hint, Runnable action) {
    JButton button = named(text, new JButton(text));
    button.setToolTipText(hint);
    button.addActionListener(event -> action.run());
    return button;
  }

  static JLabel heading(String text) {
    JLabel label = new JLabel(text);
    label.setFont(Fonts.system(Font.BOLD, 14));
    return label;
  }

  static JLabel quiet(String text) {
    JLabel label = new JLabel(text);
    label.setForeground(QUIET);
    return label;
  }

  /** Quiet text that wraps. */
  static JTextArea paragraph() {
    JTextArea area = new JTextArea();
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(null);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(Fonts.system(Font.PLAIN, 13));
    area.setForeground(QUIET);
    return area;
  }

  /** Components side by side, with a gap between them. */
  static Box row(int gap, Component... parts) {
    Box row = Box.createHorizontalBox();
    for (Component part : parts) {
      if (row.getComponentCount() > 0) {
        row.add(Box.createHorizontalStrut(gap));
      }
      row.add(part);
    }
    return row;
  }

  /** A transparent panel with one part that takes all the room left by the others. */
  static JPanel around(Component centre, int gap, Map<String, Component> edges) {
    JPanel panel = new JPanel(new BorderLayout(gap, gap));
    panel.setOpaque(false);
    panel.add(centre);
    edges.forEach((side, part) -> panel.add(part, side));
    return panel;
  }

  /** A white panel with round corners. */
  static JPanel card(Component content) {
    JPanel card = new JPanel(new BorderLayout());
    card.putClientProperty(FlatClientProperties.STYLE, "arc: 14; background: #fff");
    card.setOpaque(false);
    card.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    card.add(content);
    return card;
  }

  static JPanel card(String title, Component content) {
    return card(around(content, 6, Map.of(BorderLayout.NORTH, heading(title))));
  }
}
