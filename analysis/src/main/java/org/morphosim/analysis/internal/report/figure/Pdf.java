package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes marks as a PDF of one page, with its fonts embedded. */
final class Pdf {
  private final PdfFile file = new PdfFile();
  private final VectorText page = new VectorText();
  private final Map<Typeface, PdfFont> fonts = new EnumMap<>(Typeface.class);
  private final Set<Integer> opacities = new TreeSet<>();
  private final List<String> images = new ArrayList<>();
  private @Nullable Color colour;

  private Pdf(List<Mark> marks) {
    Map<Typeface, StringBuilder> texts = new EnumMap<>(Typeface.class);
    for (Mark mark : marks) {
      if (mark instanceof Mark.Text text && isEmbedded(text)) {
        texts
            .computeIfAbsent(Typeface.of(text.font()), face -> new StringBuilder())
            .append(text.text());
      }
    }
    texts.forEach((face, text) -> fonts.put(face, PdfFont.of(face, text)));
  }

  static byte[] of(List<Mark> marks, int width, int height, String title) {
    Pdf pdf = new Pdf(marks);
    double scale = Layout.POINTS_PER_UNIT;
    pdf.page.matrix(new AffineTransform(scale, 0, 0, -scale, 0, scale * height)).add("cm q\n");
    marks.forEach(pdf::add);
    return pdf.finish(scale * width, scale * height, title);
  }

  private byte[] finish(double width, double height, String title) {
    VectorText entries = new VectorText().add("/MediaBox[0 0 ");
    entries.number(width).add(" ").number(height);
    entries.add("]/Contents ").add(file.add("", PdfFile.compress(page.add("Q\n").bytes())));
    entries.add("/Resources<</Font<<");
    fonts.forEach((face, font) -> entries.add("/").add(face.name()).add(" ").add(font.addTo(file)));
    entries.add(">>/ExtGState<<");
    for (int opacity : opacities) {
      entries.add("/A").number(opacity).add("<</ca ").number(opacity / 255.0);
      entries.add("/CA ").number(opacity / 255.0).add(">>");
    }
    entries.add(">>/XObject<<");
    for (int i = 0; i < images.size(); i++) {
      entries.add("/I").number(i).add(" ").add(images.get(i));
    }
    return file.finish(entries.add(">>>>").toString(), title);
  }

  private void add(Mark mark) {
    if (mark instanceof Mark.Fill fill) {
      fill(fill.shape(), fill.colour());
    } else if (mark instanceof Mark.Line line) {
      line(line);
    } else if (mark instanceof Mark.Text text) {
      text(text);
    } else if (mark instanceof Mark.Pixels pixels) {
      image(pixels);
    } else if (mark instanceof Mark.Clip clip) {
      page.add("Q q\n");
      colour = null;
      if (clip.box() != null) {
        path(clip.box());
        page.add("W n\n");
      }
    }
  }

  private void fill(Shape shape, Color paint) {
    use(paint);
    page.add(path(shape) == PathIterator.WIND_EVEN_ODD ? "f*\n" : "f\n");
  }

  private void line(Mark.Line line) {
    use(line.colour());
    BasicStroke stroke = line.stroke();
    page.number(stroke.getLineWidth()).add(" w ");
    page.number(stroke.getEndCap()).add(" J ").number(stroke.getLineJoin()).add(" j [");
    float[] dashes = stroke.getDashArray();
    for (int i = 0; dashes != null && i < dashes.length; i++) {
      page.number(dashes[i]).add(" ");
    }
    page.add("] 0 d\n");
    path(line.shape());
    page.add("S\n");
  }

  /** Letters that the typeface lacks become outlines. */
  private void text(Mark.Text text) {
    if (!isEmbedded(text)) {
      Shape outline =
          new TextLayout(text.text(), text.font(), Fonts.UNHINTED).getOutline(text.place());
      fill(outline, text.colour());
      return;
    }
    use(text.colour());
    Typeface face = Typeface.of(text.font());
    AffineTransform upright = new AffineTransform(text.place());
    upright.scale(1, -1);
    page.add("BT /").add(face.name()).add(" ").number(text.font().getSize2D()).add(" Tf ");
    page.matrix(upright).add("Tm ");
    page.add(Objects.requireNonNull(fonts.get(face)).encode(text.text())).add(" Tj ET\n");
  }

  private static boolean isEmbedded(Mark.Text text) {
    return !text.font().getName().equals(Font.SANS_SERIF);
  }

  private void image(Mark.Pixels pixels) {
    int width = pixels.image().getWidth();
    int height = pixels.image().getHeight();
    byte[] samples = new byte[3 * width * height];
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      pixels.image().getRaster().getDataElements(0, y, width, 1, row);
      unpack(row, samples, 3 * width * y);
    }
    AffineTransform place = new AffineTransform(pixels.place());
    place.concatenate(new AffineTransform(width, 0, 0, -height, 0, height));
    use(Color.BLACK);
    page.add("q ").matrix(place).add("cm /I").number(images.size()).add(" Do Q\n");
    images.add(
        file.add(
            "/Subtype/Image/ColorSpace/DeviceRGB/BitsPerComponent 8/Width "
                + width
                + "/Height "
                + height,
            PdfFile.compress(samples)));
  }

  private static void unpack(int[] row, byte[] samples, int start) {
    for (int x = 0; x < row.length; x++) {
      samples[start + 3 * x] = (byte) (row[x] >> 16);
      samples[start + 3 * x + 1] = (byte) (row[x] >> 8);
      samples[start + 3 * x + 2] = (byte) row[x];
    }
  }

  private void use(Color next) {
    if (!next.equals(colour)) {
      colour = next;
      opacities.add(next.getAlpha());
      page.add("/A").number(next.getAlpha()).add(" gs ");
      for (String operator : List.of("rg ", "RG\n")) {
        for (float part : next.getRGBColorComponents(null)) {
          page.number(part, 1000).add(" ");
        }
        page.add(operator);
      }
    }
  }

  /** Adds a shape's outline, and returns its winding rule. */
  private int path(Shape shape) {
    double[] p = new double[6];
    PathIterator path = shape.getPathIterator(null);
    for (double x = 0, y = 0; !path.isDone(); path.next()) {
      int segment = path.currentSegment(p);
      if (segment == PathIterator.SEG_QUADTO) {
        // PDF has only cubic curves, whose controls lie two thirds of the way to a quadratic's.
        p =
            new double[] {
              (x + 2 * p[0]) / 3,
              (y + 2 * p[1]) / 3,
              (p[2] + 2 * p[0]) / 3,
              (p[3] + 2 * p[1]) / 3,
              p[2],
              p[3]
            };
      }
      int end = segment == PathIterator.SEG_MOVETO || segment == PathIterator.SEG_LINETO ? 2 : 6;
      switch (segment) {
        case PathIterator.SEG_MOVETO -> page.numbers(p, end).add("m\n");
        case PathIterator.SEG_LINETO -> page.numbers(p, end).add("l\n");
        case PathIterator.SEG_CLOSE -> page.add("h\n");
        default -> page.numbers(p, end).add("c\n");
      }
      x = p[end - 2];
      y = p[end - 1];
    }
    return path.getWindingRule();
  }
}
