package org.morphosim.analysis.internal.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.files.store.FigureWidth;
import org.w3c.dom.Element;

class PictureTest {
  private static final double MILLIMETRES_PER_POINT = 25.4 / 72;
  private static final double[] XS = {1, 2, 3};
  private static final double[] YS = {1e-5, 0.1 + 0.2, 4000};
  private static final String AWKWARD = "λ <&> (µm²) \\ Müller";

  @ParameterizedTest
  @CsvSource({
    "ONE_COLUMN, 1, 85",
    "ONE_COLUMN, 4, 85",
    "ONE_COLUMN, 6, 175",
    "TWO_COLUMN, 2, 175",
    "TWO_COLUMN, 13, 175"
  })
  void aJournalsWidthHasEmbeddedTextOfSevenToNinePointsOnThePage(
      FigureWidth width, int panels, double millimetres) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(picture(width, panels).pdf("Title"))) {
      float pageWidth = pdf.getPage(0).getMediaBox().getWidth();
      float pageHeight = pdf.getPage(0).getMediaBox().getHeight();
      assertThat(pageWidth * MILLIMETRES_PER_POINT).isCloseTo(millimetres, within(0.5));
      assertThat(pageHeight * MILLIMETRES_PER_POINT).isLessThan(235.5);
      assertThat(letters(pdf))
          .isNotEmpty()
          .allSatisfy(
              letter -> {
                assertThat(letter.getFont().isEmbedded()).isTrue();
                assertThat(letter.getFont().isDamaged()).isFalse();
                assertThat(letter.getFont().getName()).contains("LiberationSans");
                assertThat(
                        Math.hypot(
                            letter.getTextMatrix().getScaleX(), letter.getTextMatrix().getShearY()))
                    .isBetween(7.0, 9.001);
                assertThat(letter.getTextMatrix().getTranslateX()).isBetween(0f, pageWidth - 2);
                assertThat(letter.getTextMatrix().getTranslateY()).isBetween(0f, pageHeight - 2);
              });
    }
  }

  @Test
  void panelsAreLetteredAndTextReadsBack() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(picture(FigureWidth.TWO_COLUMN, 3).pdf(AWKWARD))) {
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(AWKWARD);
      assertThat(new PDFTextStripper().getText(pdf)).contains(AWKWARD, "Position (µm)");
      assertThat(letters(pdf))
          .filteredOn(letter -> letter.getFont().getName().endsWith("Bold"))
          .extracting(TextPosition::getUnicode)
          .containsExactly("a", "b", "c");
    }
  }

  @Test
  void subscriptsAreTextAndOnlyForeignLettersAreOutlines() throws IOException {
    Plot plot = new Plot(Axis.linear("D₂ 翅"), Axis.linear("y")).line("", Color.RED, XS, XS);
    try (PDDocument pdf = Loader.loadPDF(new Picture(List.of(plot), 1, 400, 300).pdf(""))) {
      assertThat(letters(pdf))
          .extracting(TextPosition::getUnicode)
          .containsSequence("D", "2")
          .doesNotContain("翅");
    }
  }

  /** A mark that is missing, misplaced or of another colour changes the mean of some block. */
  @Test
  void thePdfLooksLikeThePng() throws IOException {
    Picture picture = picture(FigureWidth.TWO_COLUMN, 2);
    BufferedImage png = picture.image(3);
    try (PDDocument pdf = Loader.loadPDF(picture.pdf(""))) {
      BufferedImage page =
          new PDFRenderer(pdf).renderImage(0, (float) (3 / Layout.POINTS_PER_UNIT));
      for (int x = 0; x + 60 < png.getWidth(); x += 60) {
        for (int y = 0; y + 60 < png.getHeight(); y += 60) {
          assertThat(meanRed(page, x, y))
              .as("at %d, %d", x, y)
              .isCloseTo(meanRed(png, x, y), within(10.0));
        }
      }
    }
  }

  @Test
  void theSvgIsXmlWithEditableTextInARealFont() throws Exception {
    byte[] svg = picture(FigureWidth.SCREEN, 2).svg();
    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getDocumentElement();
    assertThat(root.getAttribute("font-family")).startsWith("Arial");
    assertThat(root.getTextContent()).contains(AWKWARD);
    assertThat(new String(svg, StandardCharsets.UTF_8)).doesNotContain("Dialog");
  }

  @Test
  void theCsvHoldsThePlottedNumbersExactly() throws IOException {
    Plot plot =
        new Plot(Axis.linear("x"), Axis.log("y"))
            .line("Fit", Color.RED, XS, YS)
            .band(Color.RED, new double[] {5}, new double[] {2}, new double[] {0.5});
    assertThat(csv(plot).lines())
        .containsExactly(
            "\"line 1, Fit | x\",\"line 1, Fit | y\",\"band 1, coloured as Fit | x\","
                + "\"band 1, coloured as Fit | y, low\",\"band 1, coloured as Fit | y, high\"",
            "1,1.0E-5,5,1.5,2.5",
            "2,0.30000000000000004,,,",
            "3,4000,,,");
  }

  @Test
  void namesInTheCsvAreNeverFormulas() throws IOException {
    Plot plot =
        new Plot(Axis.named("Name", List.of("=1+1", "@home", "plain"), 1), Axis.linear("y"))
            .titled("-title")
            .points("", Color.RED, XS, XS);
    assertThat(csv(plot).lines())
        .containsExactly(
            "'-title | points 1 | Name,'-title | points 1 | y", "'=1+1,1", "'@home,2", "plain,3");
  }

  @Test
  void aPanelWithoutValuesSaysSo() {
    Plot empty = new Plot(Axis.position(), Axis.log("y")).points("", Color.RED, XS, new double[3]);
    assertThat(new String(new Picture(List.of(empty), 1, 400, 300).svg(), StandardCharsets.UTF_8))
        .contains("No values to show");
    assertThat(new String(picture(FigureWidth.SCREEN, 2).svg(), StandardCharsets.UTF_8))
        .doesNotContain("No values to show");
  }

  @Test
  void theTicksOfAnAxisShareOneNotation() {
    assertThat(Ticks.even(6e-4, 1.2e-3, 0, 4))
        .extracting(Ticks.Tick::label)
        .containsExactly("0.0006", "0.0008", "0.001", "0.0012");
    assertThat(Ticks.even(-2e-5, 4e-5, 0, 4))
        .extracting(tick -> tick.label() + "^" + tick.exponent())
        .containsExactly("−2×10^−5", "0^", "2×10^−5", "4×10^−5");
  }

  private static Picture picture(FigureWidth width, int panels) {
    return new Picture(
        new Figure(
            "name", "", "", () -> IntStream.range(0, panels).mapToObj(PictureTest::panel).toList()),
        width);
  }

  private static Plot panel(int index) {
    return index % 2 == 0
        ? new Plot(Axis.position(), Axis.log("Molecules in each of the cells of the tissue"))
            .titled(AWKWARD)
            .band(Color.BLUE, XS, YS, new double[] {0, 0.25, 3000})
            .dashed("A rather long entry of the legend", Color.BLACK, XS, YS)
            .points("Another long entry of the legend", Color.GREEN, XS, YS)
        : new Plot(Axis.position(), Axis.linear("Time (s)"))
            .heatMap(HeatMap.of("Value", XS, XS, new double[][] {XS, YS, XS}));
  }

  private static String csv(Plot plot) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Picture(List.of(plot), 1, 400, 300).csv().orElseThrow().writeTo(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<TextPosition> letters(PDDocument pdf) throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition letter) {
        letters.add(letter);
      }
    }.getText(pdf);
    return letters;
  }

  private static double meanRed(BufferedImage image, int x, int y) {
    return IntStream.of(image.getRGB(x, y, 60, 60, null, 0, 60))
        .map(rgb -> rgb >> 16 & 0xFF)
        .average()
        .orElseThrow();
  }
}
