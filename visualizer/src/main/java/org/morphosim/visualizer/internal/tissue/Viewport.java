package org.morphosim.visualizer.internal.tissue;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Tissue;

/**
 * Which part of the tissue is on screen. Positions are those of {@link CellShapes}. A sheet is true
 * to scale, and a row is stretched to fill the height.
 */
final class Viewport {
  private static final int TOP = 26;
  private static final double FEWEST_CELLS = 3;

  private final Tissue tissue;
  private final Rectangle2D bounds;
  private final int bottom;
  private double magnification;
  private double centreX;
  private double centreY;
  private double scaleX;
  private double scaleY;
  private int width = 1;
  private int height = 100;

  Viewport(CellShapes shapes) {
    tissue = shapes.tissue();
    Rectangle2D cells = shapes.bounds();
    double margin = tissue.cellSize() / 2;
    bounds =
        new Rectangle2D.Double(
            cells.getX() - margin, cells.getY(), cells.getWidth() + 2 * margin, cells.getHeight());
    bottom = tissue.isRow() ? 44 : 24;
    fit();
  }

  void resize(int newWidth, int newHeight) {
    width = Math.max(1, newWidth);
    height = Math.max(TOP + bottom + 20, newHeight);
    pan(0, 0);
  }

  void fit() {
    magnification = 1;
    pan(0, 0);
  }

  /** Magnifies by a factor, keeping the tissue under one pixel in place. */
  void zoom(double factor, Point2D pixel) {
    Point anchor = position(pixel);
    double most = width / (FEWEST_CELLS * tissue.cellSize()) / fittingScale();
    magnification = Math.max(1, Math.min(most, magnification * factor));
    rescale();
    pan(pixel.getX() - x(anchor.x()), pixel.getY() - y(anchor.y()));
  }

  /** Moves the tissue by some pixels, but no edge of it further in than the view's own. */
  void pan(double right, double down) {
    rescale();
    centreX =
        within(centreX - right / scaleX, bounds.getCenterX(), bounds.getWidth() - width / scaleX);
    centreY =
        within(
            centreY - down / scaleY,
            bounds.getCenterY(),
            bounds.getHeight() - depth() / Math.abs(scaleY));
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** The height that there is for cells. */
  int depth() {
    return height - TOP - bottom;
  }

  /** The pixel below which the scales are drawn, and no part of the tissue. */
  int floor() {
    return height - bottom + 3;
  }

  /** The pixel in the middle of the cells' room. */
  Point2D middle() {
    return new Point2D.Double(width / 2.0, TOP + depth() / 2.0);
  }

  double pixelsPerMicrometre() {
    return scaleX;
  }

  double cellPixels() {
    return scaleX * tissue.cellSize();
  }

  double x(double position) {
    return width / 2.0 + (position - centreX) * scaleX;
  }

  double y(double position) {
    return TOP + depth() / 2.0 + (position - centreY) * scaleY;
  }

  Point position(Point2D pixel) {
    return new Point((pixel.getX() - x(0)) / scaleX, (pixel.getY() - y(0)) / scaleY);
  }

  /** A shape in the tissue, in pixels. */
  Shape toPixels(Shape shape) {
    return new AffineTransform(scaleX, 0, 0, scaleY, x(0), y(0)).createTransformedShape(shape);
  }

  /** The part of the plane that is on screen. */
  Rectangle2D visible() {
    Point corner = position(new Point2D.Double());
    Point opposite = position(new Point2D.Double(width, floor()));
    Rectangle2D visible = new Rectangle2D.Double();
    visible.setFrameFromDiagonal(corner.x(), corner.y(), opposite.x(), opposite.y());
    return visible;
  }

  /** Equal states give equal pictures. */
  List<Number> state() {
    return List.of(width, height, centreX, centreY, scaleX);
  }

  private void rescale() {
    scaleX = magnification * fittingScale();
    scaleY = tissue.isRow() ? depth() / bounds.getHeight() : tissue.yRunsDown() ? scaleX : -scaleX;
  }

  private double fittingScale() {
    double across = width / bounds.getWidth();
    return tissue.isRow() ? across : Math.min(across, depth() / bounds.getHeight());
  }

  private static double within(double value, double middle, double range) {
    double reach = Math.max(0, range / 2);
    return Math.max(middle - reach, Math.min(middle + reach, value));
  }
}
