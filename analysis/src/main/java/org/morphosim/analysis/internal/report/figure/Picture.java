package org.morphosim.analysis.internal.report.figure;

import com.pngencoder.PngEncoder;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jfree.chart.JFreeChart;
import org.morphosim.sim.internal.input.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A figure laid out and ready to be saved. */
public final class Picture {

  /** Pixels per unit in a PNG: two panels then print 16 cm wide at 300 dpi. */
  private static final int PNG_SCALE = 2;

  private final List<JFreeChart> charts;
  private final int columns;
  private final int panelWidth;
  private final int panelHeight;
  private final int width;
  private final int height;

  public Picture(Figure figure) {
    this(figure.panels().get(), figure.columns());
  }

  private Picture(List<Plot> panels, int mostColumns) {
    this(panels, mostColumns, panels.get(0).width(), panels.get(0).height());
  }

  public Picture(List<Plot> panels, int mostColumns, int panelWidth, int panelHeight) {
    charts = panels.stream().map(Plot::chart).toList();
    columns = Math.min(mostColumns, charts.size());
    this.panelWidth = panelWidth;
    this.panelHeight = panelHeight;
    width = columns * panelWidth;
    height = (charts.size() + columns - 1) / columns * panelHeight;
  }

  /** Whether this Java installation has the fonts and libraries that drawing needs. */
  public static boolean canDraw() {
    try {
      return Fonts.plain(12).canDisplay('a');
    } catch (LinkageError | InternalError noFonts) {
      return false;
    }
  }

  /** Loads the fonts and the classes that drawing needs, so that a spare thread can do it early. */
  public static void warmUp() {
    if (canDraw()) {
      double[] values = {1, 1000};
      Plot sample =
          new Plot(Axis.position(), Axis.log("y"))
              .titled("Title")
              .band(Palette.INK, values, values, values)
              .line("line", Palette.INK, values, values)
              .points("points", Palette.INK, values, values);
      Picture picture = new Picture(List.of(sample), 1, 160, 120);
      picture.png();
      picture.svg();
    }
  }

  public int width() {
    return width;
  }

  public byte[] png() {
    return encode(image(PNG_SCALE));
  }

  /** A PNG of the picture, or else one with fewer pixels that has at most this many bytes. */
  public byte[] reduce(byte[] png, int mostBytes) {
    byte[] reduced = png;
    double scale = PNG_SCALE;
    while (reduced.length > mostBytes) {
      // Coarser pixels compress less well, hence the margin.
      scale *= 0.7 * Math.sqrt((double) mostBytes / reduced.length);
      reduced = encode(image(scale));
    }
    return reduced;
  }

  /** The picture with this many pixels per unit. */
  public BufferedImage image(double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) (scale * width), (int) (scale * height), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    draw(graphics);
    graphics.dispose();
    return image;
  }

  /** Vector graphics whose text stays editable. */
  public String svg() {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(2);
    context.setImageHandler(
        new ImageHandlerBase64Encoder() {
          @Override
          public void encodeImage(RenderedImage image, OutputStream into)
              throws SVGGraphics2DIOException {
            try (into) {
              into.write(encode((BufferedImage) image));
            } catch (IOException e) {
              throw new SVGGraphics2DIOException(e);
            }
          }
        });
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new java.awt.Dimension(width, height));
    draw(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    StringWriter text = new StringWriter();
    try {
      graphics.stream(root, text, false, true);
    } catch (SVGGraphics2DIOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString()
        .lines()
        .map(line -> Words.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    for (int i = 0; i < charts.size(); i++) {
      charts
          .get(i)
          .draw(
              graphics,
              new Rectangle(
                  i % columns * panelWidth, i / columns * panelHeight, panelWidth, panelHeight));
    }
  }

  /** Several times faster than ImageIO, which would take most of a small run's time. */
  private static byte[] encode(BufferedImage image) {
    return new PngEncoder()
        .withBufferedImage(image)
        .withCompressionLevel(3)
        .withMultiThreadedCompressionEnabled(false)
        .toBytes();
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .getDOMImplementation()
          .createDocument("http://www.w3.org/2000/svg", "svg", null);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
