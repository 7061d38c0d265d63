package org.morphosim.visualizer.internal.tissue;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;

/**
 * A transparent picture over the tissue, which is redrawn only if the view or its content changes.
 */
final class Overlay {
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
  private List<Object> drawnFor = List.of();

  /** {@code painter} must draw equal pictures for equal {@code content}. */
  void paint(Graphics2D graphics, Viewport view, Object content, Consumer<Graphics2D> painter) {
    double scale = graphics.getTransform().getScaleX();
    List<Object> wanted = List.of(view.state(), scale, content);
    if (!wanted.equals(drawnFor)) {
      drawnFor = wanted;
      image =
          new BufferedImage(
              (int) Math.ceil(view.width() * scale),
              (int) Math.ceil(view.height() * scale),
              BufferedImage.TYPE_INT_ARGB_PRE);
      Graphics2D own = image.createGraphics();
      own.scale(scale, scale);
      own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      own.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      painter.accept(own);
      own.dispose();
    }
    graphics.drawImage(image, AffineTransform.getScaleInstance(1 / scale, 1 / scale), null);
  }
}
