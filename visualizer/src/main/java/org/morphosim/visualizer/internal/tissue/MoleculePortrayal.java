package org.morphosim.visualizer.internal.tissue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.visualizer.internal.live.Experiment;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;
import sim.util.Bag;

/** Draws molecules as dots on the cells, and the path of the one that is followed. */
@SuppressWarnings("serial") // Never serialised.
final class MoleculePortrayal extends FieldPortrayal2D {
  static final Color INVISIBLE = new Color(0xCDD1D5);

  private static final int MOST_DOTS = 20_000;
  private static final double REACH_OF_A_CLICK = 7;
  private static final int LONGEST_PATH = 40;

  private final Experiment experiment;
  private final Viewport view;
  private final Backdrop backdrop;
  private final DotLayout layout;
  private final DotCanvas canvas = new DotCanvas();
  private final int[] colours;
  private final boolean[] inCell;

  /** Molecules whose id is a multiple of this power of two are drawn. */
  private int stride = 1;

  private boolean dotted = true;
  private Dots dots = Dots.NONE;

  MoleculePortrayal(Experiment experiment, CellShapes shapes, Backdrop backdrop, Viewport view) {
    this.experiment = experiment;
    this.view = view;
    Sites sites = experiment.sites();
    this.backdrop = backdrop;
    layout = new DotLayout(sites, shapes);
    colours = new int[sites.count()];
    inCell = new boolean[sites.count()];
    for (int site = 0; site < sites.count(); site++) {
      colours[site] = Palette.distinct(sites.get(site).compartment().pool()).getRGB();
      inCell[site] = sites.get(site).compartment().place() == Place.CELL;
    }
    thinFor(experiment.expectedMolecules());
  }

  int stride() {
    return stride;
  }

  /** Without dots, only the path is drawn. */
  void setDotted(boolean on) {
    dotted = on;
  }

  @Override
  public void draw(Object field, Graphics2D graphics, DrawInfo2D info) {
    if (dotted) {
      drawDots(graphics);
    }
    drawPath(graphics);
  }

  private void drawDots(Graphics2D graphics) {
    updateDots();
    double radius = Math.max(1.1, Math.min(3.2, view.cellPixels() / 14));
    double scale = graphics.getTransform().getScaleX();
    canvas.reset(backdrop.image(scale), scale);
    // Invisible ones go underneath, and the few outside the cells on top and larger.
    for (int layer = 0; layer < 3; layer++) {
      canvas.setRadius(layer == 2 ? 1.3 * radius : radius);
      for (int dot = 0; dot < dots.count(); dot++) {
        int site = dots.site(dot);
        double y = view.y(dots.y(dot));
        if (layer == (!dots.isVisible(dot) ? 0 : inCell[site] ? 1 : 2) && y < view.floor()) {
          canvas.dot(view.x(dots.x(dot)), y, layer == 0 ? INVISIBLE.getRGB() : colours[site]);
        }
      }
    }
    canvas.paint(graphics);
  }

  @Override
  public void hitObjects(DrawInfo2D range, Bag hits) {
    if (!dotted) {
      return;
    }
    updateDots();
    ToDoubleFunction<Integer> distance =
        dot -> Math.hypot(view.x(dots.x(dot)) - range.clip.x, view.y(dots.y(dot)) - range.clip.y);
    IntStream.range(0, dots.count())
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .filter(dot -> distance.applyAsDouble(dot) <= REACH_OF_A_CLICK)
        .ifPresent(dot -> hits.add(new LocationWrapper(dots.slot(dot), dots.site(dot), this)));
  }

  @Override
  public Inspector getInspector(LocationWrapper hit, GUIState state) {
    return new MoleculeInspector(experiment, (Integer) hit.getObject());
  }

  @Override
  public String getName(LocationWrapper hit) {
    return "molecule " + experiment.molecules().id((Integer) hit.getObject());
  }

  private Point2D.Double pixel(long id, int site) {
    Point position = layout.of(id, site);
    return new Point2D.Double(view.x(position.x()), view.y(position.y()));
  }

  private void updateDots() {
    thinFor(experiment.molecules().count() / 2.0);
    dots = dots.next(experiment.molecules(), stride, layout);
  }

  private void thinFor(double molecules) {
    while (molecules / stride > MOST_DOTS) {
      stride *= 2;
    }
  }

  private void drawPath(Graphics2D graphics) {
    long id = experiment.trail().followed();
    List<Point2D.Double> points =
        experiment.trail().moves().stream()
            .filter(move -> move.site() < colours.length)
            .map(move -> pixel(id, move.site()))
            .toList();
    if (points.isEmpty()) {
      return;
    }
    Path2D path = new Path2D.Double();
    Point2D.Double last = points.get(points.size() - 1);
    path.moveTo(last.x, last.y);
    for (int i = points.size() - 2; i >= Math.max(0, points.size() - LONGEST_PATH); i--) {
      path.lineTo(points.get(i).x, points.get(i).y);
    }
    path.append(new Ellipse2D.Double(last.x - 7, last.y - 7, 14, 14), false);
    for (Color colour : List.of(Color.WHITE, Palette.INK)) {
      graphics.setStroke(
          new BasicStroke(
              colour.equals(Color.WHITE) ? 4.5f : 1.8f,
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND));
      graphics.setColor(colour);
      graphics.draw(path);
    }
    graphics.setStroke(new BasicStroke());
  }
}
