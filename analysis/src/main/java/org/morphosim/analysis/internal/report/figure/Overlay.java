package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jfree.chart.LegendItem;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;

/** A sheet's polygons, cell numbers and regions, over the image that it was read from, if any. */
public final class Overlay {
  /** The picture grows until a cell is this many units wide, within the two limits below. */
  private static final double CELL_WIDTH = 30;

  private static final double SMALLEST = 760;
  private static final double LARGEST = 2400;
  private static final double SMALLEST_NUMBERED_CELL = 12;
  private static final int LEFT_MARGIN = 52;
  private static final int BOTTOM_MARGIN = 24;
  private static final int LEFT_OUT = 0xF3E7B3;
  private static final Color SIDES = new Color(0xE6007E);

  private final Tissue tissue;
  private final Rectangle2D box;
  private final double zoom;
  private final List<Tint> tints = new ArrayList<>();

  private record Tint(String label, Color colour, Region region) {}

  public Overlay(Tissue tissue) {
    this.tissue = tissue;
    box =
        tissue
            .raster()
            .<Rectangle2D>map(
                image ->
                    new Rectangle2D.Double(
                        0,
                        0,
                        image.width() * image.pixelSize(),
                        image.height() * image.pixelSize()))
            .orElseGet(() -> CellMap.bounds(tissue));
    double extent = Math.max(box.getWidth(), box.getHeight());
    zoom = Math.min(LARGEST / extent, Math.max(SMALLEST / extent, CELL_WIDTH / tissue.cellSize()));
  }

  /** Colours a region. Regions with one label share an entry of the legend. */
  public Overlay tint(String label, Color colour, Region region) {
    tints.add(new Tint(label, Palette.translucent(colour, 0.4), region));
    return this;
  }

  /** Whether the cells are drawn large enough to hold their numbers. */
  public boolean isNumbered() {
    return zoom * tissue.cellSize() >= SMALLEST_NUMBERED_CELL;
  }

  /** A panel of the size that the cells need. */
  public Plot plot() {
    Set<String> labels = new HashSet<>();
    List<LegendItem> legend =
        tints.stream()
            .filter(tint -> labels.add(tint.label()))
            .map(tint -> new LegendItem(tint.label(), tint.colour()))
            .toList();
    List<SourceData.Column> columns = new ArrayList<>(CellMap.cellColumns(tissue));
    for (Tint tint : tints) {
      IntPredicate inside = tint.region().in(tissue);
      columns.add(
          new SourceData.Column(
              tint.label(), tissue.cellCount(), cell -> inside.test(cell) ? 1 : 0));
    }
    return Plot.painted(
            legend, List.of(new SourceData.Group("map", "", null, columns)), this::paint)
        .sized(
            (int) Math.max(SMALLEST / 2, zoom * box.getWidth()) + LEFT_MARGIN + 30,
            (int) (zoom * box.getHeight()) + BOTTOM_MARGIN + 50);
  }

  private void paint(Graphics2D graphics, Rectangle2D whole, boolean forPrint) {
    Rectangle2D area = Plot.INSETS.createInsetRectangle(whole);
    double scale =
        Math.min(
            (area.getWidth() - LEFT_MARGIN) / box.getWidth(),
            (area.getHeight() - BOTTOM_MARGIN) / box.getHeight());
    AffineTransform view =
        AffineTransform.getTranslateInstance(
            area.getMinX() + LEFT_MARGIN, area.getMinY() + scale * box.getHeight() / 2);
    view.scale(scale, tissue.yRunsDown() ? scale : -scale);
    view.translate(-box.getMinX(), -box.getCenterY());

    tissue.raster().ifPresent(raster -> drawImage(graphics, raster, view));
    for (Tint tint : tints) {
      graphics.setColor(tint.colour());
      graphics.fill(view.createTransformedShape(shapes(tint.region())));
    }
    graphics.setColor(SIDES);
    graphics.setStroke(
        new BasicStroke(isNumbered() ? 0.9f : 0.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    graphics.draw(view.createTransformedShape(shapes(tissue.everywhere())));
    graphics.setColor(Palette.INK);
    float size = (float) Math.min(13, 0.3 * scale * tissue.cellSize());
    if (isNumbered() && (!forPrint || size >= 12)) {
      graphics.setFont(Fonts.plain(size));
      for (int index = 0; index < tissue.cellCount(); index++) {
        Tissue.Cell cell = tissue.cell(index);
        double[] place = {cell.centre().x(), cell.centre().y()};
        view.transform(place, 0, place, 0, 1);
        write(graphics, String.valueOf(cell.number()), place[0], place[1], 0.5);
      }
    }
    drawTicks(graphics, view);
  }

  private Path2D shapes(Region region) {
    Path2D all = new Path2D.Double();
    region.select(tissue).forEach(cell -> all.append(CellMap.shape(tissue, cell), false));
    return all;
  }

  private static void drawImage(Graphics2D graphics, Raster raster, AffineTransform view) {
    BufferedImage image =
        new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
    int[] row = new int[raster.width()];
    for (int y = 0; y < raster.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        int shade = raster.shadeAt(x, y);
        boolean leftOut = shade != 0 && raster.cellAt(x, y) == Raster.NONE;
        row[x] = leftOut ? LEFT_OUT : 0x010101 * (shade == 0 ? 110 : 255 - shade * 2 / 3);
      }
      image.getRaster().setDataElements(0, y, row.length, 1, row);
    }
    AffineTransform place = new AffineTransform(view);
    place.scale(raster.pixelSize(), raster.pixelSize());
    graphics.drawImage(image, place, null);
  }

  private void drawTicks(Graphics2D graphics, AffineTransform view) {
    Rectangle2D shown = view.createTransformedShape(box).getBounds2D();
    double step = Series.roundUp(70 / view.getScaleX());
    graphics.setFont(Fonts.plain(12));
    graphics.setStroke(new BasicStroke(0.8f));
    for (long i = (long) Math.ceil(box.getMinX() / step); i * step <= box.getMaxX(); i++) {
      double x = view.getTranslateX() + view.getScaleX() * i * step;
      graphics.draw(new Line2D.Double(x, shown.getMaxY(), x, shown.getMaxY() + 4));
      write(graphics, Words.number(i * step) + " µm", x, shown.getMaxY() + 14, 0.5);
    }
    for (long i = (long) Math.ceil(box.getMinY() / step); i * step <= box.getMaxY(); i++) {
      double y = view.getTranslateY() + view.getScaleY() * i * step;
      graphics.draw(new Line2D.Double(shown.getMinX() - 4, y, shown.getMinX(), y));
      write(graphics, Words.number(i * step) + " µm", shown.getMinX() - 7, y, 1);
    }
  }

  /** Centres a text on y, with a share of it to the left of x. */
  private static void write(Graphics2D graphics, String text, double x, double y, double share) {
    double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    graphics.drawString(
        text, (float) (x - share * width), (float) (y + 0.35 * graphics.getFont().getSize2D()));
  }
}
