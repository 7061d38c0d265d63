package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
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
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.geometry.CellPair;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;

/**
 * A tissue seen from above, true to scale except for the height of a row, with each cell in the
 * colour of its value.
 */
public final class CellMap {
  /** With more cells than this, the colours go into one image, which keeps an SVG file small. */
  private static final int MOST_SHAPES = 1500;

  private static final double PIXELS_PER_UNIT = 3;
  private static final double SCALE_BAR_HEIGHT = 24;

  private final Tissue tissue;
  private final double[] values;
  private final ColourScale scale;
  private final List<Outline> outlines = new ArrayList<>();

  private record Outline(String label, Color colour, Shape border) {}

  /** Takes a value for each cell, by index. */
  public CellMap(Tissue tissue, double[] values, ColourScale scale) {
    this.tissue = tissue;
    this.values = values;
    this.scale = scale;
  }

  /** Draws the border of a region. Borders with one label share an entry of the legend. */
  public CellMap outline(String label, Color colour, Region region) {
    outlines.add(new Outline(label, colour, border(region)));
    return this;
  }

  /** The box around a tissue, in micrometres. */
  public static Rectangle2D bounds(Tissue tissue) {
    return IntStream.range(0, tissue.cellCount())
        .mapToObj(cell -> shape(tissue, cell).getBounds2D())
        .reduce(Rectangle2D::createUnion)
        .orElseThrow();
  }

  private Shape border(Region region) {
    IntPredicate inside = region.in(tissue);
    Path2D border = new Path2D.Double();
    if (tissue.isRow()) {
      for (int[] run : Distances.patches(tissue, inside, Integer.MAX_VALUE)) {
        border.append(
            shape(tissue, run[0])
                .getBounds2D()
                .createUnion(shape(tissue, run[run.length - 1]).getBounds2D()),
            false);
      }
      return border;
    }
    for (int index : tissue.cellsIn(region)) {
      Tissue.Cell cell = tissue.cell(index);
      for (int side = 0; side < cell.gaps().size(); side++) {
        CellPair pair = tissue.gap(cell.gaps().get(side)).cells();
        if (pair.count() == 1 || !inside.test(pair.first()) || !inside.test(pair.second())) {
          Point from = cell.corners().get(side);
          Point to = cell.corners().get((side + 1) % cell.corners().size());
          border.moveTo(from.x(), from.y());
          border.lineTo(to.x(), to.y());
        }
      }
    }
    return border;
  }

  List<LegendItem> legend() {
    Set<String> labels = new HashSet<>();
    return outlines.stream()
        .filter(each -> labels.add(each.label()))
        .map(
            each ->
                new LegendItem(
                    each.label(),
                    null,
                    null,
                    null,
                    new Line2D.Double(-8, 0, 8, 0),
                    round(2),
                    each.colour()))
        .toList();
  }

  SourceData.Group data() {
    List<SourceData.Column> columns = new ArrayList<>(cellColumns(tissue));
    columns.add(new SourceData.Column(scale.label(), values));
    return new SourceData.Group("map", "", null, columns);
  }

  /** The number and the centre of each cell. */
  static List<SourceData.Column> cellColumns(Tissue tissue) {
    int count = tissue.cellCount();
    return List.of(
        new SourceData.Column("Cell", count, cell -> tissue.cell(cell).number()),
        new SourceData.Column("x (µm)", count, cell -> tissue.cell(cell).centre().x()),
        new SourceData.Column("y (µm)", count, cell -> tissue.cell(cell).centre().y()));
  }

  void paint(Graphics2D graphics, Rectangle2D whole) {
    Rectangle2D area =
        Plot.INSETS.createInsetRectangle(scale.drawBar(graphics, whole, SCALE_BAR_HEIGHT));
    List<Path2D> shapes =
        IntStream.range(0, tissue.cellCount()).mapToObj(cell -> shape(tissue, cell)).toList();
    Rectangle2D box = bounds(tissue);
    double height = area.getHeight() - SCALE_BAR_HEIGHT - 4;
    double zoom = Math.min((area.getWidth() - 4) / box.getWidth(), height / box.getHeight());
    AffineTransform view =
        AffineTransform.getTranslateInstance(area.getCenterX(), area.getMinY() + 2 + height / 2);
    view.scale(zoom, tissue.yRunsDown() ? zoom : -zoom);
    view.scale(1, tissue.isRow() ? Math.max(1, height / 2 / zoom / box.getHeight()) : 1);
    view.translate(-box.getCenterX(), -box.getCenterY());
    Rectangle2D shown = view.createTransformedShape(box).getBounds2D();

    if (shapes.size() <= MOST_SHAPES) {
      fill(graphics, shapes, view);
    } else {
      fillAsImage(graphics, shapes, view, shown);
    }
    graphics.setStroke(round(0.6f));
    graphics.setColor(Palette.GREY);
    graphics.draw(view.createTransformedShape(border(tissue.everywhere())));
    for (Outline outline : outlines) {
      Shape border = view.createTransformedShape(outline.border());
      graphics.setStroke(round(2.4f));
      graphics.setColor(Color.WHITE);
      graphics.draw(border);
      graphics.setStroke(round(1.3f));
      graphics.setColor(outline.colour());
      graphics.draw(border);
    }

    double length = Series.roundUp(area.getWidth() / zoom / 8);
    double y = shown.getMaxY() + SCALE_BAR_HEIGHT / 2;
    double x = Math.min(shown.getMinX(), area.getCenterX() - length * zoom);
    graphics.setColor(Palette.INK);
    graphics.fill(new Rectangle2D.Double(x, y - 1.5, length * zoom, 3));
    graphics.setFont(Fonts.plain(12));
    graphics.drawString(
        Words.number(length) + " µm", (float) (x + length * zoom + 6), (float) y + 4);
  }

  /** Each cell is also stroked in its own colour, so that no seam shows between neighbours. */
  private void fill(Graphics2D graphics, List<Path2D> shapes, AffineTransform view) {
    graphics.setStroke(round(0.4f));
    for (int cell = 0; cell < shapes.size(); cell++) {
      Shape shape = view.createTransformedShape(shapes.get(cell));
      graphics.setColor(scale.colourOf(values[cell]));
      graphics.fill(shape);
      if (shapes.size() <= MOST_SHAPES) {
        graphics.draw(shape);
      }
    }
  }

  private void fillAsImage(
      Graphics2D graphics, List<Path2D> shapes, AffineTransform view, Rectangle2D shown) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(shown.getWidth() * PIXELS_PER_UNIT),
            (int) Math.ceil(shown.getHeight() * PIXELS_PER_UNIT),
            BufferedImage.TYPE_INT_RGB);
    AffineTransform place = AffineTransform.getTranslateInstance(shown.getMinX(), shown.getMinY());
    place.scale(1 / PIXELS_PER_UNIT, 1 / PIXELS_PER_UNIT);
    Graphics2D pixels = image.createGraphics();
    pixels.fillRect(0, 0, image.getWidth(), image.getHeight());
    pixels.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    pixels.translate(-shown.getMinX(), -shown.getMinY());
    fill(pixels, shapes, view);
    pixels.dispose();
    graphics.drawImage(image, place, null);
  }

  static Path2D shape(Tissue tissue, int cell) {
    List<Point> corners = tissue.outline(cell);
    Path2D shape = new Path2D.Double(Path2D.WIND_NON_ZERO, corners.size() + 2);
    shape.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.subList(1, corners.size()).forEach(corner -> shape.lineTo(corner.x(), corner.y()));
    shape.closePath();
    return shape;
  }

  private static Stroke round(float width) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }
}
