package org.morphosim.analysis.internal.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Values on a grid, shown as colours. */
public final class HeatMap {
  /** The picture has this many pixels each way, so that cells keep sharp edges. */
  private static final int FEWEST_PIXELS = 400;

  private static final int MOST_PIXELS = 800;

  private final double[] xs;
  private final double[] ys;
  private final double[][] values;
  private final ColourScale scale;

  private HeatMap(double[] xs, double[] ys, double[][] values, ColourScale scale) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    this.scale = scale;
  }

  /** Takes {@code values[row][column]} at rising {@code ys[row]} and {@code xs[column]}. */
  public static HeatMap of(String label, double[] xs, double[] ys, double[][] values) {
    return new HeatMap(xs, ys, values, ColourScale.spanning(label, values));
  }

  /** As {@link #of}, for values about zero; the colours saturate at ± {@code limit}. */
  public static HeatMap signed(
      String label, double[] xs, double[] ys, double[][] values, double limit) {
    return new HeatMap(xs, ys, values, ColourScale.signed(label, limit));
  }

  /** This map with the colour scale that other values would get, so that the two compare. */
  public HeatMap colouredLike(double[][] others) {
    return new HeatMap(xs, ys, values, ColourScale.spanning(scale.label(), others));
  }

  double[] xExtent() {
    return extent(xs);
  }

  double[] yExtent() {
    return extent(ys);
  }

  /** One row for each point of the grid. */
  SourceData.Group data(Axis horizontal, Axis vertical) {
    int size = xs.length * ys.length;
    SourceData.Column across = horizontal.column("", xs);
    SourceData.Column up = vertical.column("", ys);
    return new SourceData.Group(
        "map",
        "",
        null,
        List.of(
            new SourceData.Column(
                across.quantity(), size, i -> across.cells().apply(i % xs.length)),
            new SourceData.Column(up.quantity(), size, i -> up.cells().apply(i / xs.length)),
            new SourceData.Column(scale.label(), size, i -> values[i / xs.length][i % xs.length])));
  }

  /**
   * Paints the plot's background, each pixel from the nearest grid point, and draws a colour bar.
   * Returns the area that is left for the plot.
   */
  Rectangle2D addTo(XYPlot plot, Graphics2D graphics, Rectangle2D area) {
    int[] columns = nearest(xs, plot.getDomainAxis());
    int[] rows = nearest(ys, plot.getRangeAxis());
    BufferedImage image =
        new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[columns.length];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < line.length && (y == 0 || rows[y] != rows[y - 1]); x++) {
        line[x] =
            x > 0 && columns[x] == columns[x - 1]
                ? line[x - 1]
                : scale.colourOf(values[rows[y]][columns[x]]).getRGB();
      }
      image.getRaster().setDataElements(0, rows.length - 1 - y, line.length, 1, line);
    }
    plot.setBackgroundImage(image);
    plot.setBackgroundImageAlpha(1);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    return scale.drawBar(graphics, area, 41);
  }

  private static double[] extent(double[] grid) {
    return grid.length == 1
        ? new double[] {grid[0], grid[0] + 1}
        : new double[] {grid[0], grid[grid.length - 1]};
  }

  private static int[] nearest(double[] grid, ValueAxis axis) {
    int pixels = Math.min(MOST_PIXELS, Math.max(FEWEST_PIXELS, 4 * grid.length));
    Rectangle2D area = new Rectangle2D.Double(0, 0, pixels, pixels);
    int[] nearest = new int[pixels];
    int index = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
      while (index + 1 < grid.length
          && 2 * pixel + 1
              > axis.valueToJava2D(grid[index], area, RectangleEdge.BOTTOM)
                  + axis.valueToJava2D(grid[index + 1], area, RectangleEdge.BOTTOM)) {
        index++;
      }
      nearest[pixel] = index;
    }
    return nearest;
  }
}
