package org.morphosim.analysis.internal.report.figure;

import com.pngencoder.PngEncoderPhysicalPixelDimensions;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.files.store.FigureWidth;
import org.morphosim.analysis.internal.files.store.ResultFolder;

/** A figure laid out and drawn once, and ready to be saved in each format. */
public final class Picture {
  /** Pixels per unit in a PNG, which make 240 and 300 dots per inch. */
  private static final double SCREEN_SCALE = 2;

  private static final double PRINT_SCALE = 2.5;

  private final List<Plot> panels;
  private final Layout layout;
  private final double pngScale;
  private final List<Mark> marks;

  /** A figure of a report. Its panels are lettered, if it has several. */
  public Picture(Figure figure, FigureWidth width) {
    panels = figure.panels().get();
    layout = Layout.of(panels, figure.columns(), width);
    pngScale = width == FigureWidth.SCREEN ? SCREEN_SCALE : PRINT_SCALE;
    marks = draw(panels.size() > 1, width != FigureWidth.SCREEN);
  }

  /** Panels without letters, for a window or a movie. */
  public Picture(List<Plot> panels, int mostColumns, int panelWidth, int panelHeight) {
    this.panels = panels;
    layout = Layout.grid(panels.size(), mostColumns, panelWidth, panelHeight);
    pngScale = SCREEN_SCALE;
    marks = draw(false, false);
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
      Picture picture = new Picture(List.of(sample), 1, 160, 160);
      picture.png();
      picture.svg();
      picture.pdf("");
    }
  }

  public int width() {
    return layout.width();
  }

  public byte[] png() {
    return png(pngScale);
  }

  /** A PNG of the picture, or else one with fewer pixels that has at most this many bytes. */
  public byte[] reduce(byte[] png, int mostBytes) {
    byte[] reduced = png;
    double scale = pngScale;
    while (reduced.length > mostBytes) {
      // Coarser pixels compress less well, hence the margin.
      scale *= 0.7 * Math.sqrt((double) mostBytes / reduced.length);
      reduced = png(scale);
    }
    return reduced;
  }

  /** The picture with this many pixels per unit. */
  public BufferedImage image(double scale) {
    return Bitmap.paint(marks, layout.width(), layout.height(), scale);
  }

  public byte[] svg() {
    return Svg.of(marks, layout.width(), layout.height());
  }

  public byte[] pdf(String title) {
    return Pdf.of(marks, layout.width(), layout.height(), title);
  }

  /** The plotted numbers. A diagram has none. */
  public Optional<ResultFolder.Content> csv() {
    return SourceData.of(panels);
  }

  private byte[] png(double scale) {
    int dotsPerInch = (int) Math.round(scale * 72 / Layout.POINTS_PER_UNIT);
    return Bitmap.encoder(image(scale))
        .withPhysicalPixelDimensions(PngEncoderPhysicalPixelDimensions.dotsPerInch(dotsPerInch))
        .toBytes();
  }

  private List<Mark> draw(boolean lettered, boolean forPrint) {
    Recorder recorder = new Recorder();
    for (int i = 0; i < panels.size(); i++) {
      Graphics2D graphics = (Graphics2D) recorder.create();
      Plot panel = panels.get(i);
      Rectangle2D below =
          PanelHeading.draw(
              graphics,
              layout.area(i),
              lettered ? Layout.letter(i) : "",
              panel.title(),
              panel.legend());
      panel.draw(graphics, below, forPrint);
    }
    return recorder.marks();
  }
}
