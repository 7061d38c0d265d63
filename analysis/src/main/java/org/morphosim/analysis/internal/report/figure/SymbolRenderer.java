package org.morphosim.analysis.internal.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYDataset;

/** Draws a symbol at each point. Dots stay circles, which are quicker to paint and to write. */
@SuppressWarnings("serial") // Charts are never serialised.
final class SymbolRenderer extends AbstractXYItemRenderer {
  private final Shape symbol;
  private final Color colour;

  /** Takes a symbol that is centred on the origin. */
  SymbolRenderer(Shape symbol, Color colour) {
    this.symbol = symbol;
    this.colour = colour;
  }

  @Override
  public void drawItem(
      Graphics2D graphics,
      XYItemRendererState state,
      Rectangle2D area,
      PlotRenderingInfo info,
      XYPlot plot,
      ValueAxis horizontal,
      ValueAxis vertical,
      XYDataset points,
      int series,
      int item,
      CrosshairState crosshair,
      int pass) {
    double x = horizontal.valueToJava2D(points.getXValue(series, item), area, RectangleEdge.BOTTOM);
    double y = vertical.valueToJava2D(points.getYValue(series, item), area, RectangleEdge.LEFT);
    Shape placed =
        symbol instanceof Ellipse2D dot
            ? new Ellipse2D.Double(x + dot.getX(), y + dot.getY(), dot.getWidth(), dot.getHeight())
            : ShapeUtils.createTranslatedShape(symbol, x, y);
    graphics.setColor(colour);
    if (area.contains(placed.getBounds2D())) {
      graphics.fill(placed);
    } else if (area.intersects(x - 1, y - 1, 2, 2)) {
      // A point on the plot's edge, such as a zero, is shown whole.
      Graphics2D unclipped = (Graphics2D) graphics.create();
      unclipped.setClip(null);
      unclipped.fill(placed);
    }
  }
}
