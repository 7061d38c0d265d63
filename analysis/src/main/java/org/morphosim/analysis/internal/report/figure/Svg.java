package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes marks as SVG whose text stays editable. */
final class Svg {
  /** These have the same widths, and every drawing program has one of them. */
  private static final String FAMILIES = "Arial, 'Liberation Sans', Helvetica, sans-serif";

  /** By {@link PathIterator}'s codes for segments. */
  private static final String[] SEGMENTS = {"M", "L", "Q", "C", "Z"};

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  /** By {@link BasicStroke}'s codes. */
  private static final String[] CAPS = {"butt", "round", "square"};

  private static final String[] JOINS = {"miter", "round", "bevel"};

  private final VectorText out = new VectorText();
  private int clips;

  private Svg() {}

  static byte[] of(List<Mark> marks, int width, int height) {
    Svg svg = new Svg();
    svg.out
        .add(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .add(" xmlns:xlink=\"http://www.w3.org/1999/xlink\" xml:space=\"preserve\" width=\"")
        .number(width * Layout.POINTS_PER_UNIT)
        .add("pt\" height=\"")
        .number(height * Layout.POINTS_PER_UNIT)
        .add("pt\" viewBox=\"0 0 ")
        .number(width)
        .add(" ")
        .number(height)
        .add("\" font-family=\"" + FAMILIES + "\" stroke-miterlimit=\"10\">\n")
        .add("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n<g>\n");
    marks.forEach(svg::add);
    return svg.out.add("</g>\n</svg>\n").bytes();
  }

  private void add(Mark mark) {
    if (mark instanceof Mark.Fill fill) {
      open(fill.shape());
      paint("fill", fill.colour());
      out.add("/>\n");
    } else if (mark instanceof Mark.Line line) {
      line(line);
    } else if (mark instanceof Mark.Text text) {
      text(text);
    } else if (mark instanceof Mark.Pixels pixels) {
      image(pixels);
    } else if (mark instanceof Mark.Clip clip) {
      clip(clip.box());
    }
  }

  private void line(Mark.Line line) {
    BasicStroke stroke = line.stroke();
    open(line.shape());
    attribute("fill", "none");
    paint("stroke", line.colour());
    attribute("stroke-width", stroke.getLineWidth());
    attribute("stroke-linecap", CAPS[stroke.getEndCap()]);
    attribute("stroke-linejoin", JOINS[stroke.getLineJoin()]);
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      out.add(" stroke-dasharray=\"");
      for (int i = 0; i < dashes.length; i++) {
        out.add(i == 0 ? "" : " ").number(dashes[i]);
      }
      out.add("\"");
    }
    out.add("/>\n");
  }

  private void text(Mark.Text text) {
    out.add("<text transform=\"matrix(").matrix(text.place()).add(")\"");
    attribute("font-size", text.font().getSize2D());
    out.add(text.font().isBold() ? " font-weight=\"bold\"" : "");
    paint("fill", text.colour());
    out.add(">")
        .add(text.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .add("</text>\n");
  }

  private void image(Mark.Pixels pixels) {
    out.add("<image transform=\"matrix(").matrix(pixels.place()).add(")\"");
    attribute("width", pixels.image().getWidth());
    attribute("height", pixels.image().getHeight());
    out.add(" image-rendering=\"optimizeSpeed\" xlink:href=\"data:image/png;base64,")
        .add(Base64.getEncoder().encodeToString(Bitmap.encoder(pixels.image()).toBytes()))
        .add("\"/>\n");
  }

  private void clip(@Nullable Rectangle2D box) {
    if (box == null) {
      out.add("</g>\n<g>\n");
      return;
    }
    out.add("</g>\n<clipPath id=\"clip").number(++clips).add("\">");
    open(box);
    out.add("/></clipPath>\n<g clip-path=\"url(#clip").number(clips).add(")\">\n");
  }

  /** Starts a shape's element, and leaves it open for more attributes. */
  private void open(Shape shape) {
    if (shape instanceof Ellipse2D dot && dot.getWidth() == dot.getHeight()) {
      out.add("<circle");
      attribute("cx", dot.getCenterX());
      attribute("cy", dot.getCenterY());
      attribute("r", dot.getWidth() / 2);
      return;
    }
    out.add("<path d=\"");
    double[] points = new double[6];
    PathIterator path = shape.getPathIterator(null);
    for (; !path.isDone(); path.next()) {
      int segment = path.currentSegment(points);
      out.add(SEGMENTS[segment]).numbers(points, COORDINATES[segment]);
    }
    out.add(
        path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? "\" fill-rule=\"evenodd\"" : "\"");
  }

  private void paint(String part, Color colour) {
    out.add(" ").add(part).add("=\"#");
    out.add(Integer.toHexString(colour.getRGB() | 0xFF000000).substring(2)).add("\"");
    if (colour.getAlpha() < 255) {
      attribute(part.concat("-opacity"), colour.getAlpha() / 255.0);
    }
  }

  private void attribute(String name, double value) {
    out.add(" ").add(name).add("=\"").number(value).add("\"");
  }

  private void attribute(String name, String value) {
    out.add(" ").add(name).add("=\"").add(value).add("\"");
  }
}
