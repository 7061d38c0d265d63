package org.morphosim.visualizer.internal.tissue;

import java.awt.BorderLayout;
import java.awt.Font;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.morphosim.analysis.internal.report.figure.Fonts;
import sim.portrayal.Inspector;

/** An inspector that is a few lines of text. One replaces another with the same title. */
@SuppressWarnings("serial") // Never serialised.
abstract class TextInspector extends Inspector {
  private final JTextArea area = new JTextArea();

  TextInspector(String title) {
    setTitle(title);
    area.setName(title);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(null);
    area.setTabSize(7);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(Fonts.system(Font.PLAIN, 13));
    // A caret that followed the text would scroll the sidebar at every change.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    setOpaque(false);
    setLayout(new BorderLayout());
    add(area);
  }

  final void setText(String text) {
    if (!text.equals(area.getText())) {
      area.setText(text);
    }
  }
}
