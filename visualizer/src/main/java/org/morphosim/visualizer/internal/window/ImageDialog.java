package org.morphosim.visualizer.internal.window;

import java.awt.Component;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Asks how to read a segmented image. No pixel size is suggested unless the file records one. */
final class ImageDialog {
  private ImageDialog() {}

  /** The settings, as {@link StarterScenario} takes them; empty if the user cancels. */
  static Optional<List<String>> ask(Component parent, Path image, OptionalDouble calibration) {
    JTextField pixelSize = Widgets.named("Pixel size", new JTextField(8));
    calibration.ifPresent(size -> pixelSize.setText(Words.number(size, 9)));
    JTextField frame = Widgets.named("Frame", new JTextField(8));
    JPanel fields = new JPanel(new GridLayout(2, 2, 8, 6));
    fields.add(new JLabel("Pixel size (µm)"));
    fields.add(pixelSize);
    fields.add(new JLabel("Frame, if it is a stack"));
    fields.add(frame);
    JLabel question =
        Widgets.named(
            "question",
            new JLabel(
                calibration.isPresent()
                    ? "This is the pixel size that the file records."
                    : "The file records no pixel size that can be trusted."));
    while (confirmed(parent, "Open " + image.getFileName(), pixelSize, question, fields)) {
      try {
        return Optional.of(settings(pixelSize.getText(), frame.getText()));
      } catch (InputException e) {
        question.setText(
            pixelSize.getText().isBlank()
                ? "Give the width of one pixel, such as 0.2."
                : e.getMessage());
      }
    }
    return Optional.empty();
  }

  /** Shows the parts with the keyboard in one box, and returns whether OK was pressed. */
  private static boolean confirmed(
      Component parent, String title, JTextField first, Object... parts) {
    JOptionPane pane =
        new JOptionPane(parts, JOptionPane.PLAIN_MESSAGE, JOptionPane.OK_CANCEL_OPTION) {
          @Override
          public void selectInitialValue() {
            super.selectInitialValue();
            first.requestFocusInWindow();
          }
        };
    JDialog dialog = pane.createDialog(parent, title);
    dialog.setVisible(true);
    dialog.dispose();
    return Objects.equals(pane.getValue(), JOptionPane.OK_OPTION);
  }

  private static List<String> settings(String pixelSize, String frame) {
    String size =
        "tissue.pixelSize=" + Field.typed("The pixel size", pixelSize).positive(Dimension.LENGTH);
    return frame.isBlank()
        ? List.of(size)
        : List.of(
            size, "tissue.frame=" + Field.typed("The frame", frame).integer(1, Integer.MAX_VALUE));
  }
}
