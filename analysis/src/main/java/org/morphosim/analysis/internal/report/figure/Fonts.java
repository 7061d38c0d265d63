package org.morphosim.analysis.internal.report.figure;

import java.awt.Font;
import java.util.Locale;
import java.util.stream.Stream;

/** The typeface of figures: one that journals accept, if it has all our symbols. */
public final class Fonts {
  private static final String SYMBOLS = "µ²λσνξ₂±−×";

  private static final Font BASE =
      Stream.of("Arial", "Helvetica", "Liberation Sans")
          .map(name -> new Font(name, Font.PLAIN, 1))
          .filter(
              font ->
                  font.getFamily(Locale.ROOT).equals(font.getName())
                      && font.canDisplayUpTo(SYMBOLS) < 0)
          .findFirst()
          .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 1));

  private Fonts() {}

  public static Font plain(float size) {
    return BASE.deriveFont(size);
  }

  public static Font bold(float size) {
    return BASE.deriveFont(Font.BOLD, size);
  }
}
