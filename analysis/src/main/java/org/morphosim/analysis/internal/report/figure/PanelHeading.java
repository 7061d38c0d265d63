package org.morphosim.analysis.internal.report.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;

/** A panel's letter, title and legend, on as many lines as its width calls for. */
final class PanelHeading {
  private static final double MARGIN = 4;
  private static final double LETTER_GAP = 8;
  private static final double KEY_WIDTH = 21;
  private static final double ITEM_GAP = 10;

  private PanelHeading() {}

  /** Draws at the top of an area, and returns what is left of it. */
  static Rectangle2D draw(
      Graphics2D graphics, Rectangle2D area, String letter, String title, List<LegendItem> legend) {
    double left = area.getMinX() + MARGIN;
    double right = area.getMaxX() - 2 * MARGIN;
    double top = area.getMinY() + MARGIN;
    double bottom = top;
    graphics.setColor(Palette.INK);
    if (!letter.isEmpty()) {
      graphics.setFont(Fonts.bold(15));
      Fonts.write(graphics, List.of(letter), left, top - 1, 0);
      left += Fonts.width(letter, graphics.getFont()) + LETTER_GAP;
      bottom += Fonts.height(1, graphics.getFont()) - 2;
    }
    graphics.setFont(letter.isEmpty() ? Fonts.bold(14) : Fonts.plain(14));
    List<String> lines = Fonts.wrap(title, graphics.getFont(), right - left);
    Fonts.write(graphics, lines, left, top, 0);
    top += Fonts.height(lines.size(), graphics.getFont());
    graphics.setFont(Fonts.plain(12));
    bottom =
        Math.max(
            bottom, legend.isEmpty() ? top : drawLegend(graphics, legend, left, right, top + 2));
    return new Rectangle2D.Double(area.getX(), bottom, area.getWidth(), area.getMaxY() - bottom);
  }

  /** Fills rows that end at the right, and returns the bottom of the last. */
  private static double drawLegend(
      Graphics2D graphics, List<LegendItem> items, double left, double right, double top) {
    Font font = graphics.getFont();
    double y = top;
    for (int from = 0; from < items.size(); ) {
      int to = from + 1;
      double used = width(items.get(from), font);
      while (to < items.size() && used + ITEM_GAP + width(items.get(to), font) <= right - left) {
        used += ITEM_GAP + width(items.get(to++), font);
      }
      double x = Math.max(left, right - used);
      int lines = 1;
      for (LegendItem item : items.subList(from, to)) {
        drawKey(graphics, item, x + 8, y + Fonts.height(1, font) / 2);
        List<String> label = Fonts.wrap(item.getLabel(), font, right - left - KEY_WIDTH);
        graphics.setColor(Palette.INK);
        Fonts.write(graphics, label, x + KEY_WIDTH, y, 0);
        lines = Math.max(lines, label.size());
        x += width(item, font) + ITEM_GAP;
      }
      y += Fonts.height(lines, font);
      from = to;
    }
    return y;
  }

  private static double width(LegendItem item, Font font) {
    return KEY_WIDTH + Fonts.width(item.getLabel(), font);
  }

  private static void drawKey(Graphics2D graphics, LegendItem item, double x, double y) {
    if (item.isLineVisible()) {
      graphics.setPaint(item.getLinePaint());
      graphics.setStroke(item.getLineStroke());
      graphics.draw(ShapeUtils.createTranslatedShape(item.getLine(), x, y));
    } else {
      graphics.setPaint(item.getFillPaint());
      graphics.fill(ShapeUtils.createTranslatedShape(item.getShape(), x + 3, y));
    }
  }
}
