package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.Series;

/** One panel. Marks are drawn in the order of adding, and those with a label enter the legend. */
public final class Plot {
  /** The margins around what a panel shows. */
  static final RectangleInsets INSETS = new RectangleInsets(10, 2, 2, 16);

  private static final Stroke SOLID =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final Stroke THIN = new BasicStroke(0.8f);
  private static final Stroke DASHED =
      new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

  private final Axis horizontal;
  private final Axis vertical;
  private final XYPlot plot = new XYPlot();
  private final List<LegendItem> legend = new ArrayList<>();
  private final List<SourceData.Group> data = new ArrayList<>();

  private Painter painter = (graphics, area, forPrint) -> drawPlot(graphics, area);
  private @Nullable HeatMap heatMap;
  private String title = "";
  private int layers;
  private boolean showsValues;
  private int width = 470;
  private int height = 340;

  /** Paints all of a panel that is below its heading. In print, no text is under 12 units. */
  @FunctionalInterface
  interface Painter {
    void paint(Graphics2D graphics, Rectangle2D area, boolean forPrint);
  }

  public Plot(Axis horizontal, Axis vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** A panel that is a map of a sheet. */
  public static Plot of(CellMap map) {
    return painted(
        map.legend(), List.of(map.data()), (graphics, area, forPrint) -> map.paint(graphics, area));
  }

  /** A diagram: a panel without axes or numbers, whose area is painted by other code. */
  public static Plot drawing(List<LegendItem> legend, BiConsumer<Graphics2D, Rectangle2D> painter) {
    return painted(
        legend,
        List.of(),
        (graphics, area, forPrint) -> painter.accept(graphics, INSETS.createInsetRectangle(area)));
  }

  /** A panel without axes that shows these numbers. */
  static Plot painted(List<LegendItem> legend, List<SourceData.Group> data, Painter painter) {
    Plot panel = new Plot(Axis.linear(""), Axis.linear(""));
    panel.legend.addAll(legend);
    panel.data.addAll(data);
    panel.painter = painter;
    return panel;
  }

  /** Asks for another size than the usual. A figure's panels all have the size of its first. */
  public Plot sized(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    return this;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  String title() {
    return title;
  }

  List<LegendItem> legend() {
    return legend;
  }

  List<SourceData.Group> data() {
    return data;
  }

  public Plot titled(String text) {
    title = text;
    return this;
  }

  public Plot line(String label, Color colour, double[] xs, double[] ys) {
    note("line", label, colour, xs, ys);
    return stroke(label, colour, SOLID, xs, ys);
  }

  public Plot dashed(String label, Color colour, double[] xs, double[] ys) {
    note("dashes", label, colour, xs, ys);
    return stroke(label, colour, DASHED, xs, ys);
  }

  /** Dots, smaller the more there are. */
  public Plot points(String label, Color colour, double[] xs, double[] ys) {
    note("points", label, colour, xs, ys);
    double radius = xs.length > 400 ? 1.1 : xs.length > 60 ? 1.6 : 2.5;
    return symbols(
        label, colour, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), xs, ys);
  }

  public Plot crosses(String label, Color colour, double[] xs, double[] ys) {
    note("crosses", label, colour, xs, ys);
    return symbols(label, colour, ShapeUtils.createDiagonalCross(4, 0.8f), xs, ys);
  }

  /** Bars that rise from zero, each centred on its x. */
  public Plot bars(Color colour, double[] xs, double[] ys, double barWidth) {
    note("bars", "", colour, xs, ys);
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, colour);
    horizontal.include(xs);
    vertical.include(ys);
    DefaultXYDataset points = new DefaultXYDataset();
    points.addSeries("", new double[][] {xs, ys});
    return layer(new XYBarDataset(points, barWidth), renderer);
  }

  /** A translucent band, {@code halfWidths} either side of a curve. */
  public Plot band(Color colour, double[] xs, double[] ys, double[] halfWidths) {
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, colour);
    renderer.setAlpha(0.22f);
    double[] lows = Series.zip(ys, halfWidths, (y, half) -> y - half);
    double[] highs = Series.zip(ys, halfWidths, Double::sum);
    note("band", colour, xs, lows, highs);
    return intervals(renderer, xs, ys, lows, highs);
  }

  public Plot errorBars(Color colour, double[] xs, double[] lows, double[] highs) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDefaultShapesVisible(false);
    renderer.setErrorPaint(colour);
    renderer.setErrorStroke(THIN);
    renderer.setCapLength(3);
    note("error bars", colour, xs, lows, highs);
    return intervals(renderer, xs, highs, lows, highs);
  }

  /** Shades a stretch of the horizontal axis. */
  public Plot shade(String label, Color colour, double from, double to) {
    Color tint = Palette.translucent(colour, 0.16);
    IntervalMarker marker = new IntervalMarker(from, to, tint, THIN, null, null, 1);
    plot.addDomainMarker(marker, Layer.BACKGROUND);
    if (!label.isEmpty()) {
      legend.add(
          new LegendItem(label, null, null, null, new Rectangle2D.Double(-5, -5, 10, 10), tint));
    }
    return this;
  }

  /** A horizontal guide line. */
  public Plot level(double y) {
    vertical.include(new double[] {y});
    plot.addRangeMarker(new ValueMarker(y, Palette.GREY, DASHED), Layer.BACKGROUND);
    return this;
  }

  /** A vertical guide line. */
  public Plot mark(double x) {
    horizontal.include(new double[] {x});
    plot.addDomainMarker(new ValueMarker(x, Palette.GREY, DASHED), Layer.BACKGROUND);
    return this;
  }

  public Plot heatMap(HeatMap map) {
    heatMap = map;
    data.add(map.data(horizontal, vertical));
    horizontal.span(map.xExtent());
    vertical.span(map.yExtent());
    return this;
  }

  void draw(Graphics2D graphics, Rectangle2D area, boolean forPrint) {
    painter.paint(graphics, area, forPrint);
  }

  private void drawPlot(Graphics2D graphics, Rectangle2D area) {
    plot.setDomainAxis(horizontal.build(0.015));
    plot.setRangeAxis(vertical.build(0.04));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(false);
    plot.setBackgroundPaint(null);
    plot.setInsets(INSETS);
    Rectangle2D rest = heatMap == null ? area : heatMap.addTo(plot, graphics, area);
    plot.draw(graphics, rest, null, null, null);
    if (heatMap == null && !showsValues) {
      graphics.setColor(Palette.INK);
      graphics.setFont(Fonts.plain(13));
      Fonts.write(
          graphics,
          List.of("No values to show"),
          area.getCenterX() + 20,
          area.getCenterY() - 40,
          0.5);
    }
  }

  private void note(String kind, String label, Color colour, double[] xs, double[] ys) {
    data.add(
        new SourceData.Group(
            kind, label, colour, List.of(horizontal.column("", xs), vertical.column("", ys))));
  }

  private void note(String kind, Color colour, double[] xs, double[] lows, double[] highs) {
    data.add(
        new SourceData.Group(
            kind,
            "",
            colour,
            List.of(
                horizontal.column("", xs),
                vertical.column(", low", lows),
                vertical.column(", high", highs))));
  }

  private Plot stroke(String label, Color colour, Stroke stroke, double[] xs, double[] ys) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setSeriesStroke(0, stroke);
    renderer.setDrawSeriesLineAsPath(true);
    if (!label.isEmpty()) {
      legend.add(
          new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke, colour));
    }
    return series(renderer, colour, xs, ys);
  }

  private Plot symbols(String label, Color colour, Shape shape, double[] xs, double[] ys) {

    if (!label.isEmpty()) {
      Shape key = shape instanceof Ellipse2D ? new Ellipse2D.Double(-3, -3, 6, 6) : shape;
      legend.add(new LegendItem(label, null, null, null, key, Palette.translucent(colour, 1)));
    }
    return series(new SymbolRenderer(shape, colour), colour, xs, ys);
  }

  private Plot series(XYItemRenderer renderer, Color colour, double[] xs, double[] ys) {
    int[] kept = IntStream.range(0, xs.length).filter(i -> horizontal.canShow(xs[i])).toArray();
    double[] keptXs = Arrays.stream(kept).mapToDouble(i -> xs[i]).toArray();
    double[] keptYs =
        Arrays.stream(kept)
            .mapToDouble(i -> vertical.canShow(ys[i]) ? ys[i] : Double.NaN)
            .toArray();
    horizontal.include(keptXs);
    vertical.include(keptYs);
    DefaultXYDataset points = new DefaultXYDataset();
    points.addSeries("", new double[][] {keptXs, keptYs});
    renderer.setSeriesPaint(0, colour);
    return layer(points, renderer);
  }

  /** An interval that a log axis cannot reach the bottom of runs off the plot. */
  private Plot intervals(
      XYItemRenderer renderer, double[] xs, double[] ys, double[] lows, double[] highs) {
    YIntervalSeries series = new YIntervalSeries("", false, true);
    for (int i = 0; i < xs.length; i++) {
      double top = highs[i];
      double bottom = lows[i];
      if (horizontal.canShow(xs[i]) && vertical.canShow(top) && vertical.canShow(ys[i])) {
        series.add(xs[i], ys[i], vertical.canShow(bottom) ? bottom : top * 1e-15, top);
        vertical.include(vertical.canShow(0) ? new double[] {bottom, top} : new double[] {top});
      }
    }
    horizontal.include(xs);
    YIntervalSeriesCollection spans = new YIntervalSeriesCollection();
    spans.addSeries(series);
    return layer(spans, renderer);
  }

  private Plot layer(XYDataset dataset, XYItemRenderer renderer) {
    for (int i = 0; !showsValues && i < dataset.getItemCount(0); i++) {
      showsValues = Double.isFinite(dataset.getYValue(0, i));
    }
    renderer.setDefaultCreateEntities(false);
    plot.setDataset(layers, dataset);
    plot.setRenderer(layers++, renderer);
    return this;
  }
}
