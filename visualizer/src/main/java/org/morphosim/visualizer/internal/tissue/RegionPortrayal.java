package org.morphosim.visualizer.internal.tissue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.visualizer.internal.live.Clones;
import org.morphosim.visualizer.internal.live.Experiment;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;

/**
 * Outlines the source, the clones, the cells that were illuminated last, the inspected cell and the
 * region that is being drawn.
 */
@SuppressWarnings("serial") // Never serialised.
final class RegionPortrayal extends FieldPortrayal2D {
  private static final Color SOURCE = new Color(0x977200);
  private static final Color CLONE = new Color(0x7B2D8E);
  private static final Color LIGHT = Palette.distinct(0);
  private static final int LINE_HEIGHT = 16;

  private final Experiment experiment;
  private final CellShapes shapes;
  private final Viewport view;
  private final Supplier<OptionalInt> inspected;
  private final Overlay overlay = new Overlay();
  private @Nullable Sketch sketch;

  private record Marked(String name, Color colour, Region region) {}

  RegionPortrayal(
      Experiment experiment, CellShapes shapes, Viewport view, Supplier<OptionalInt> inspected) {
    this.experiment = experiment;
    this.shapes = shapes;
    this.view = view;
    this.inspected = inspected;
  }

  void setSketch(@Nullable Sketch next) {
    sketch = next;
  }

  @Override
  public void draw(Object field, Graphics2D graphics, DrawInfo2D info) {
    Graphics2D clipped = (Graphics2D) graphics.create();
    clipped.clipRect(0, 0, view.width(), view.floor());
    overlay.paint(
        clipped,
        view,
        List.of(experiment.clones().all(), experiment.latestLight(), inspected.get()),
        this::drawRegions);
    if (sketch != null) {
      clipped.setColor(Palette.translucent(Palette.distinct(5), 0.4));
      clipped.fill(view.toPixels(sketch.outline()));
      stroke(clipped, border(sketch.region()), LIGHT);
    }
    clipped.dispose();
  }

  private void drawRegions(Graphics2D graphics) {
    List<Marked> regions = new ArrayList<>();
    regions.add(new Marked("Source", SOURCE, experiment.scenario().kinetics().source().region()));
    for (Clones.Entry clone : experiment.clones().all()) {
      regions.add(new Marked(clone.name(), CLONE, clone.region()));
    }
    experiment
        .latestLight()
        .ifPresent(
            light ->
                regions.add(
                    new Marked(
                        light instanceof Action.Convert ? "Converted" : "Bleached",
                        LIGHT,
                        light.region())));
    regions.forEach(each -> stroke(graphics, border(each.region()), each.colour()));
    inspected
        .get()
        .ifPresent(cell -> stroke(graphics, shapes.border(new int[] {cell}), Palette.INK));
    List<Rectangle2D> taken = new ArrayList<>();
    regions.forEach(each -> label(graphics, each, taken));
  }

  private List<Line2D> border(Region region) {
    return shapes.border(shapes.tissue().cellsIn(region));
  }

  private void stroke(Graphics2D graphics, List<Line2D> border, Color colour) {
    Path2D path = new Path2D.Double();
    border.forEach(side -> path.append(side, false));
    Shape pixels = view.toPixels(path);
    graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.setColor(Color.WHITE);
    graphics.draw(pixels);
    graphics.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.setColor(colour);
    graphics.draw(pixels);
  }

  /** Writes a name above the top of a border, or lower where another name is in the way. */
  private void label(Graphics2D graphics, Marked region, List<Rectangle2D> taken) {
    List<Point2D.Double> middles =
        border(region.region()).stream()
            .map(Line2D::getBounds2D)
            .map(side -> new Point2D.Double(view.x(side.getCenterX()), view.y(side.getCenterY())))
            .filter(pixel -> pixel.x >= 0 && pixel.x <= view.width() && pixel.y >= 0)
            .toList();
    double top = middles.stream().mapToDouble(pixel -> pixel.y).min().orElse(0);
    double slack = shapes.tissue().isRow() ? 1 : view.cellPixels() / 2;
    double[] xs =
        middles.stream()
            .filter(pixel -> pixel.y <= top + slack)
            .mapToDouble(pixel -> pixel.x)
            .sorted()
            .toArray();
    if (xs.length == 0) {
      return;
    }
    graphics.setFont(Fonts.system(Font.BOLD, 12));
    double width = graphics.getFontMetrics().stringWidth(region.name()) + 8;
    double after = xs[xs.length / 2];
    double before = xs[(xs.length - 1) / 2];
    double middle = after - before < 1.5 * view.cellPixels() ? (before + after) / 2 : after;
    double left = Math.max(0, Math.min(view.width() - width, middle - width / 2));
    Rectangle2D.Double box =
        new Rectangle2D.Double(left, Math.max(0, top - LINE_HEIGHT - 5), width, LINE_HEIGHT);
    while (taken.stream().anyMatch(box::intersects)) {
      box.y += LINE_HEIGHT + 1;
    }
    taken.add(box);
    graphics.setColor(Palette.translucent(Color.WHITE, 0.85));
    graphics.fill(box);
    graphics.setColor(region.colour());
    graphics.drawString(region.name(), (float) box.x + 4, (float) box.y + 12);
  }
}
