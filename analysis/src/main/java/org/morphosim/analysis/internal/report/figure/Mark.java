package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** One thing that was drawn, in the units of its picture, with y running down. */
sealed interface Mark {
  /** A shape that is filled with a colour. */
  record Fill(Shape shape, Color colour) implements Mark {}

  /** A line along a shape. */
  record Line(Shape shape, Color colour, BasicStroke stroke) implements Mark {}

  /** A text whose baseline starts at the origin of {@code place}. */
  record Text(String text, Font font, Color colour, AffineTransform place) implements Mark {}

  /** An opaque image with sharp pixels, each a unit square before {@code place} is applied. */
  record Pixels(BufferedImage image, AffineTransform place) implements Mark {}

  /** Confines the marks that follow to a box, or frees them. */
  record Clip(@Nullable Rectangle2D box) implements Mark {}
}
