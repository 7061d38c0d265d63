package org.morphosim.analysis.internal.report.figure;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * Notes what is drawn, so that a figure is laid out once for all its formats. It takes plain
 * colours, basic strokes, plain text and opaque images, and clips to a shape's bounding box.
 */
final class Recorder extends AbstractGraphics2D {
  private final Recording recording;
  private @Nullable Rectangle2D clip;

  /** What a recorder shares with its copies. */
  private static final class Recording {
    private final List<Mark> marks = new ArrayList<>();
    private final Graphics2D screen =
        Bitmap.smooth(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
    private @Nullable Rectangle2D clip;
  }

  Recorder() {
    super(false);
    gc = new GraphicContext();
    recording = new Recording();
  }

  private Recorder(Recorder original) {
    super(original);
    recording = original.recording;
    clip = original.clip;
  }

  List<Mark> marks() {
    return recording.marks;
  }

  @Override
  public void fill(Shape shape) {
    add(new Mark.Fill(placed(shape), colour()));
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke pen = (BasicStroke) getStroke();
    float scale = (float) Math.sqrt(Math.abs(getTransform().getDeterminant()));
    float[] dashes = pen.getDashArray();
    for (int i = 0; dashes != null && i < dashes.length; i++) {
      dashes[i] *= scale;
    }
    add(
        new Mark.Line(
            placed(shape),
            colour(),
            new BasicStroke(
                scale * pen.getLineWidth(), pen.getEndCap(), pen.getLineJoin(), 10, dashes, 0)));
  }

  @Override
  public void drawString(String text, float x, float y) {
    double left = x;
    for (Fonts.Run run : Fonts.runs(text, getFont())) {
      AffineTransform place = getTransform();
      place.translate(left, y + run.drop());
      add(new Mark.Text(run.text(), run.font(), colour(), place));
      left += run.width();
    }
  }

  @Override
  public boolean drawImage(Image image, AffineTransform place, @Nullable ImageObserver observer) {
    AffineTransform whole = getTransform();
    whole.concatenate(place);
    add(new Mark.Pixels((BufferedImage) image, whole));
    return true;
  }

  @Override
  public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
    return drawImage(image, AffineTransform.getTranslateInstance(x, y), observer);
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.scale((double) width / image.getWidth(null), (double) height / image.getHeight(null));
    return drawImage(image, place, observer);
  }

  @Override
  public void setClip(@Nullable Shape shape) {
    clip = shape == null ? null : placed(shape).getBounds2D();
  }

  @Override
  public void clip(Shape shape) {
    Rectangle2D box = placed(shape).getBounds2D();
    clip = clip == null ? box : box.createIntersection(clip);
  }

  @Override
  public @Nullable Shape getClip() {
    try {
      return clip == null ? null : getTransform().createInverse().createTransformedShape(clip);
    } catch (NoninvertibleTransformException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Fonts.UNHINTED;
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return recording.screen.getFontMetrics(font);
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return recording.screen.getDeviceConfiguration();
  }

  @Override
  public Graphics create() {
    return new Recorder(this);
  }

  @Override
  public void dispose() {}

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform place) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform place) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setXORMode(Color colour) {
    throw new UnsupportedOperationException();
  }

  private void add(Mark mark) {
    if (!Objects.equals(clip, recording.clip)) {
      recording.clip = clip;
      recording.marks.add(new Mark.Clip(clip));
    }
    recording.marks.add(mark);
  }

  /** A copy, as callers reuse their shapes. Simple ones keep their type, which draws faster. */
  private Shape placed(Shape shape) {
    AffineTransform transform = getTransform();
    if (transform.isIdentity() && shape instanceof RectangularShape simple) {
      return (Shape) simple.clone();
    }
    if (transform.isIdentity() && shape instanceof Line2D line) {
      return (Shape) line.clone();
    }
    return transform.createTransformedShape(shape);
  }

  private Color colour() {
    Color colour = (Color) getPaint();
    float opacity = ((AlphaComposite) getComposite()).getAlpha();
    return opacity == 1 ? colour : Palette.translucent(colour, opacity * colour.getAlpha() / 255);
  }
}
