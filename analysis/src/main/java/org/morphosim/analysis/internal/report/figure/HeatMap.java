package org.morphosim.analysis.internal.report.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Values on a grid, shown as colours. */
public final class HeatMap {
  /** The picture has about this many pixels each way, so that cells keep sharp edges. */
  private static final int PIXELS = 800;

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

  /**
   * Paints the plot's background, each pixel from the nearest grid point, and adds a colour bar.
   */
  void addTo(JFreeChart chart) {
    XYPlot plot = chart.getXYPlot();
    int[] columns = nearest(xs, plot.getDomainAxis());
    int[] rows = nearest(ys, plot.getRangeAxis());
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[PIXELS];
    for (int y = 0; y < PIXELS; y++) {
      for (int x = 0; x < PIXELS && (y == 0 || rows[y] != rows[y - 1]); x++) {
        line[x] =
            x > 0 && columns[x] == columns[x - 1]
                ? line[x - 1]
                : scale.getPaint(values[rows[y]][columns[x]]).getRGB();
      }
      image.getRaster().setDataElements(0, PIXELS - 1 - y, PIXELS, 1, line);
    }
    plot.setBackgroundImage(image);
    plot.setBackgroundImageAlpha(1);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);

    scale.addBar(chart, 50);
  }

  private static double[] extent(double[] grid) {
    return grid.length == 1
        ? new double[] {grid[0], grid[0] + 1}
        : new double[] {grid[0], grid[grid.length - 1]};
  }

  private static int[] nearest(double[] grid, ValueAxis axis) {
    Rectangle2D area = new Rectangle2D.Double(0, 0, PIXELS, PIXELS);
    int[] nearest = new int[PIXELS];
    int index = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++) {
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
