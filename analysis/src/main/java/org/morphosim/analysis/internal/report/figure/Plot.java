package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** One panel. Marks are drawn in the order of adding, and those with a label enter the legend. */
public final class Plot {
  private static final Stroke SOLID =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final Stroke THIN = new BasicStroke(0.8f);
  private static final Stroke DASHED =
      new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

  private final Axis horizontal;
  private final Axis vertical;
  private final XYPlot plot = new XYPlot();
  private final LegendItemCollection legend = new LegendItemCollection();

  /** Adds a map, once the chart has its axes. */
  private Consumer<JFreeChart> finish = chart -> {};

  private String title = "";
  private int layers;
  private int width = 470;
  private int height = 340;

  public Plot(Axis horizontal, Axis vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** A panel that is a map of a sheet. */
  public static Plot of(CellMap map) {
    Plot panel = drawing(map.legend(), map::paint);
    panel.finish = panel.finish.andThen(map::addBar);
    return panel;
  }

  /** A panel without axes, whose area is painted by other code. */
  static Plot drawing(List<LegendItem> legend, BiConsumer<Graphics2D, Rectangle2D> painter) {
    Plot panel = new Plot(Axis.linear(""), Axis.linear(""));
    legend.forEach(panel.legend::add);
    panel.plot.addAnnotation(
        new AbstractXYAnnotation() {
          @Override
          public void draw(
              Graphics2D graphics,
              XYPlot owner,
              Rectangle2D area,
              ValueAxis horizontal,
              ValueAxis vertical,
              int renderer,
              PlotRenderingInfo info) {
            painter.accept(graphics, area);
          }
        });
    panel.finish =
        chart -> {
          panel.plot.getDomainAxis().setVisible(false);
          panel.plot.getRangeAxis().setVisible(false);
        };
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

  public Plot titled(String text) {
    title = text;
    return this;
  }

  public Plot line(String label, Color colour, double[] xs, double[] ys) {
    return stroke(label, colour, SOLID, xs, ys);
  }

  public Plot dashed(String label, Color colour, double[] xs, double[] ys) {
    return stroke(label, colour, DASHED, xs, ys);
  }

  /** Dots, smaller the more there are. */
  public Plot points(String label, Color colour, double[] xs, double[] ys) {
    double radius = xs.length > 400 ? 1.1 : xs.length > 60 ? 1.6 : 2.5;
    return symbols(
        label, colour, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), xs, ys);
  }

  public Plot crosses(String label, Color colour, double[] xs, double[] ys) {
    return symbols(label, colour, ShapeUtils.createDiagonalCross(4, 0.8f), xs, ys);
  }

  /** Bars that rise from zero, each centred on its x. */
  public Plot bars(Color colour, double[] xs, double[] ys, double barWidth) {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, colour);
    horizontal.include(xs);
    vertical.include(ys);
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("", new double[][] {xs, ys});
    return layer(new XYBarDataset(data, barWidth), renderer);
  }

  /** A translucent band, {@code halfWidths} either side of a curve. */
  public Plot band(Color colour, double[] xs, double[] ys, double[] halfWidths) {
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, colour);
    renderer.setAlpha(0.22f);
    return intervals(renderer, xs, ys, i -> ys[i] - halfWidths[i], i -> ys[i] + halfWidths[i]);
  }

  public Plot errorBars(Color colour, double[] xs, double[] lows, double[] highs) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDefaultShapesVisible(false);
    renderer.setErrorPaint(colour);
    renderer.setErrorStroke(THIN);
    renderer.setCapLength(3);
    return intervals(renderer, xs, highs, i -> lows[i], i -> highs[i]);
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
    finish = map::addTo;
    horizontal.from(map.xExtent()[0]).to(map.xExtent()[1]);
    vertical.from(map.yExtent()[0]).to(map.yExtent()[1]);
    return this;
  }

  /** Finishes the plot. Call it once, after adding everything. */
  public JFreeChart chart() {
    plot.setDomainAxis(horizontal.build(0.015));
    plot.setRangeAxis(vertical.build(0.04));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(10, 2, 2, 16));
    plot.setFixedLegendItems(legend);
    JFreeChart chart = new JFreeChart(null, Fonts.bold(14), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    if (!title.isEmpty()) {
      TextTitle heading = new TextTitle(title, Fonts.bold(14));
      heading.setPaint(Palette.INK);
      heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
      heading.setPadding(4, 6, 0, 0);
      chart.setTitle(heading);
    }
    if (legend.getItemCount() > 0) {
      LegendTitle key = new LegendTitle(plot);
      key.setItemFont(Fonts.plain(12));
      key.setItemPaint(Palette.INK);
      key.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
      key.setPosition(RectangleEdge.TOP);
      key.setHorizontalAlignment(HorizontalAlignment.RIGHT);
      chart.addLegend(key);
    }
    finish.accept(chart);
    return chart;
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
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(0, shape);
    renderer.setDrawOutlines(false);
    if (!label.isEmpty()) {
      Shape key = shape instanceof Ellipse2D ? new Ellipse2D.Double(-3, -3, 6, 6) : shape;
      legend.add(new LegendItem(label, null, null, null, key, Palette.translucent(colour, 1)));
    }
    return series(renderer, colour, xs, ys);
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
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("", new double[][] {keptXs, keptYs});
    renderer.setSeriesPaint(0, colour);
    return layer(data, renderer);
  }

  /** An interval that a log axis cannot reach the bottom of runs off the plot. */
  private Plot intervals(
      XYItemRenderer renderer,
      double[] xs,
      double[] ys,
      IntToDoubleFunction low,
      IntToDoubleFunction high) {
    YIntervalSeries series = new YIntervalSeries("", false, true);
    for (int i = 0; i < xs.length; i++) {
      double top = high.applyAsDouble(i);
      double bottom = low.applyAsDouble(i);
      if (horizontal.canShow(xs[i]) && vertical.canShow(top) && vertical.canShow(ys[i])) {
        series.add(xs[i], ys[i], vertical.canShow(bottom) ? bottom : top * 1e-15, top);
        vertical.include(vertical.canShow(0) ? new double[] {bottom, top} : new double[] {top});
      }
    }
    horizontal.include(xs);
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return layer(data, renderer);
  }

  private Plot layer(XYDataset data, XYItemRenderer renderer) {
    renderer.setDefaultCreateEntities(false);
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
    return this;
  }
}
