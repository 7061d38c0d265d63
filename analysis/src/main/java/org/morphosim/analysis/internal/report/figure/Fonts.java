package org.morphosim.analysis.internal.report.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.input.Words;

/** The fonts of figures, and the room that a text takes in them. */
public final class Fonts {
  /** Measures text alike at every scale. */
  static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** The distance between baselines, as a multiple of the font's size. */
  static final double LEADING = 1.2;

  /** The size of subscripts and exponents, which prints at 7 points. */
  static final float SMALLEST = 11.7f;

  /** A stretch of text in one font, whose baseline is lowered by {@code drop}. */
  record Run(String text, Font font, double drop) {
    double width() {
      return font.getStringBounds(text, UNHINTED).getWidth();
    }
  }

  private Fonts() {}

  public static Font plain(float size) {
    return Typeface.REGULAR.font().deriveFont(size);
  }

  public static Font bold(float size) {
    return Typeface.BOLD.font().deriveFont(size);
  }

  /** The system's font, in which Java fills in missing symbols from other fonts. */
  public static Font system(int style, int size) {
    return new Font(Font.SANS_SERIF, style, size);
  }

  /**
   * Splits a text around the letters that a font lacks. Subscript digits become lowered ordinary
   * ones, and the rest are left to the system's fonts.
   */
  static List<Run> runs(String text, Font font) {
    String line = Words.printable(text);
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from < line.length(); ) {
      int first = line.codePointAt(from);
      int to = line.offsetByCodePoints(from, 1);
      if (isSubscript(first)) {
        Font small = font.deriveFont(Math.min(SMALLEST, font.getSize2D()));
        runs.add(new Run(Integer.toString(first - '₀'), small, 0.22 * font.getSize2D()));
      } else {
        boolean known = font.canDisplay(first);
        while (to < line.length()
            && !isSubscript(line.codePointAt(to))
            && font.canDisplay(line.codePointAt(to)) == known) {
          to = line.offsetByCodePoints(to, 1);
        }
        runs.add(
            new Run(
                line.substring(from, to),
                known ? font : system(font.getStyle(), font.getSize()),
                0));
      }
      from = to;
    }
    return runs;
  }

  private static boolean isSubscript(int letter) {
    return letter >= '₀' && letter <= '₉';
  }

  static double width(String text, Font font) {
    double width = 0;
    for (Run run : runs(text, font)) {
      width += run.width();
    }
    return width;
  }

  /** Breaks a text into lines that fit a width: after spaces and hyphens, or else anywhere. */
  static List<String> wrap(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    for (String rest = text.strip(); !rest.isEmpty(); ) {
      int end = rest.length();
      while (rest.codePointCount(0, end) > 1 && width(rest.substring(0, end), font) > width) {
        int gap = Math.max(rest.lastIndexOf(' ', end - 1), rest.lastIndexOf('-', end - 2) + 1);
        end = gap > 0 ? gap : rest.offsetByCodePoints(end, -1);
      }
      lines.add(rest.substring(0, end).strip());
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** Writes lines from {@code top} down, each with a share of its width to the left of x. */
  static void write(Graphics2D graphics, List<String> lines, double x, double top, double share) {
    Font font = graphics.getFont();
    for (int i = 0; i < lines.size(); i++) {
      graphics.drawString(
          lines.get(i),
          (float) (x - share * width(lines.get(i), font)),
          (float) (top + (i * LEADING + 0.95) * font.getSize2D()));
    }
  }

  static double height(int lines, Font font) {
    return lines * LEADING * font.getSize2D();
  }
}
