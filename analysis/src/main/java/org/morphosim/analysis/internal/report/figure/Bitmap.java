package org.morphosim.analysis.internal.report.figure;

import com.pngencoder.PngEncoder;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;

/** Paints marks as pixels. */
final class Bitmap {
  private Bitmap() {}

  /** The marks on white, with {@code scale} pixels to a unit. */
  static BufferedImage paint(List<Mark> marks, int width, int height, double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) (scale * width), (int) (scale * height), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0xFFFFFF);
    Graphics2D graphics = smooth(image);
    graphics.scale(scale, scale);
    marks.forEach(mark -> paint(mark, graphics));
    graphics.dispose();
    return image;
  }

  /** Graphics with smooth edges, and with text that is as wide as in the vector formats. */
  static Graphics2D smooth(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return graphics;
  }

  /** Several times faster than ImageIO, which would take most of a small run's time. */
  static PngEncoder encoder(BufferedImage image) {
    return new PngEncoder()
        .withBufferedImage(image)
        .withCompressionLevel(2)
        .withMultiThreadedCompressionEnabled(false);
  }

  private static void paint(Mark mark, Graphics2D graphics) {
    if (mark instanceof Mark.Fill fill) {
      graphics.setColor(fill.colour());
      graphics.fill(fill.shape());
    } else if (mark instanceof Mark.Line line) {
      graphics.setColor(line.colour());
      graphics.setStroke(line.stroke());
      graphics.draw(line.shape());
    } else if (mark instanceof Mark.Text text) {
      AffineTransform before = graphics.getTransform();
      graphics.transform(text.place());
      graphics.setColor(text.colour());
      graphics.setFont(text.font());
      graphics.drawString(text.text(), 0, 0);
      graphics.setTransform(before);
    } else if (mark instanceof Mark.Pixels pixels) {
      graphics.drawImage(pixels.image(), pixels.place(), null);
    } else if (mark instanceof Mark.Clip clip) {
      graphics.setClip(clip.box());
    }
  }
}
