package org.morphosim.analysis.internal.report.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The bundled Liberation Sans, whose letters are as wide as those of Arial and Helvetica. */
enum Typeface {
  REGULAR("LiberationSans-Regular.ttf", Font.PLAIN),
  BOLD("LiberationSans-Bold.ttf", Font.BOLD);

  private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";

  @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it.
  private final byte[] file;

  @SuppressWarnings("ImmutableEnumChecker") // A font never changes.
  private final Font font;

  Typeface(String name, int style) {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + name))) {
      file = in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    font = load(file).deriveFont(style);
  }

  static Typeface of(Font font) {
    return font.isBold() ? BOLD : REGULAR;
  }

  /** The TrueType file, which the caller must not change. */
  byte[] file() {
    return file;
  }

  Font font() {
    return font;
  }

  /** Java copies a font to the temporary folder. Where it cannot, an installed one has to do. */
  private static Font load(byte[] file) {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file));
    } catch (IOException | FontFormatException e) {
      return new Font("Liberation Sans", Font.PLAIN, 1);
    }
  }
}
