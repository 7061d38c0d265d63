package org.morphosim.analysis.internal.report.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The part of a typeface that a PDF embeds, with the table that lets its text be searched. */
final class PdfFont {
  /** Always embedded beside ASCII, so that nearly all figures can share one subset. */
  private static final String USUAL = "±²³µ·¹×ΔγλνξρσχΣ–′−√≈≤≥";

  private static final List<String> TABLES =
      List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm");

  private static final Map<Typeface, PdfFont> LATEST = new EnumMap<>(Typeface.class);

  private final TrueTypeFont whole;
  private final Set<Integer> letters;
  private final Map<Integer, String> codes = new TreeMap<>();
  private final String name;
  private final String description;
  private final String widths;
  private final byte[] program;
  private final int programLength;
  private final byte[] meanings;

  private PdfFont(TrueTypeFont whole, Set<Integer> letters) throws IOException {
    this.whole = whole;
    this.letters = letters;
    TTFSubsetter subset = new TTFSubsetter(whole, TABLES);
    subset.addAll(letters);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    subset.writeToStream(file);
    programLength = file.size();
    program = PdfFile.compress(file.toByteArray());

    double scale = 1000.0 / whole.getUnitsPerEm();
    List<Integer> glyphs = List.copyOf(new TreeMap<>(subset.getGIDMap()).values());
    VectorText advances = new VectorText();
    for (int glyph : glyphs) {
      advances.number(scale * whole.getAdvanceWidth(glyph)).add(" ");
    }
    widths = advances.toString();
    CmapLookup lookup = whole.getUnicodeCmapLookup();
    for (int letter : letters) {
      codes.put(letter, hex(glyphs.indexOf(lookup.getGlyphId(letter))));
    }
    meanings = PdfFile.compress(meanings(codes));
    name = tag(letters) + "+" + whole.getName();
    description = describe(whole, scale);
  }

  /** A subset that has every letter of a text. */
  static synchronized PdfFont of(Typeface face, CharSequence text) {
    Set<Integer> letters = new TreeSet<>();
    IntStream.rangeClosed(' ', '~').forEach(letters::add);
    (USUAL + text).codePoints().forEach(letters::add);
    PdfFont font = LATEST.get(face);
    try {
      if (font == null) {
        font = new PdfFont(new TTFParser().parse(new RandomAccessReadBuffer(face.file())), letters);
      } else if (!font.letters.equals(letters)) {
        font = new PdfFont(font.whole, letters);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    LATEST.put(face, font);
    return font;
  }

  /** A text as a PDF string of this subset's glyphs. */
  String encode(String text) {
    StringBuilder string = new StringBuilder("<");
    text.codePoints().forEach(letter -> string.append(codes.get(letter)));
    return string.append('>').toString();
  }

  /** Adds the font to a file, and returns a reference to it. */
  String addTo(PdfFile file) {
    String outlines = file.add("/Length1 " + programLength, program);
    String descriptor =
        file.add("/Type/FontDescriptor/FontName/" + name + description + "/FontFile2 " + outlines);
    String glyphs =
        file.add(
            "/Type/Font/Subtype/CIDFontType2/CIDToGIDMap/Identity/BaseFont/"
                + name
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[0["
                + widths
                + "]]/FontDescriptor "
                + descriptor);
    return file.add(
        "/Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont/"
            + name
            + "/DescendantFonts["
            + glyphs
            + "]/ToUnicode "
            + file.add("", meanings));
  }

  private static String describe(TrueTypeFont font, double scale) throws IOException {
    HeaderTable head = font.getHeader();
    VectorText text = new VectorText().add("/Flags 4/ItalicAngle 0/StemV 80/FontBBox[");
    for (int edge : new int[] {head.getXMin(), head.getYMin(), head.getXMax(), head.getYMax()}) {
      text.number(scale * edge).add(" ");
    }
    text.add("]/Ascent ").number(scale * font.getHorizontalHeader().getAscender());
    text.add("/Descent ").number(scale * font.getHorizontalHeader().getDescender());
    text.add("/CapHeight ").number(scale * font.getOS2Windows().getCapHeight());
    return text.toString();
  }

  /** The map from glyphs back to Unicode. Of two letters with one glyph, the first is taken. */
  private static byte[] meanings(Map<Integer, String> codes) {
    VectorText map =
        new VectorText()
            .add("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CIDSystemInfo")
            .add(" <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n")
            .add("/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n")
            .add("1 begincodespacerange <0000> <ffff> endcodespacerange\n");
    Set<String> seen = new HashSet<>();
    codes.forEach(
        (letter, code) -> {
          if (seen.add(code)) {
            map.add("1 beginbfchar <").add(code).add("> <").add(hex(letter)).add("> endbfchar\n");
          }
        });
    return map.add("endcmap CMapName currentdict /CMap defineresource pop end end\n").bytes();
  }

  /** Six capitals, which keep different subsets apart when figures are put on one page. */
  private static String tag(Set<Integer> letters) {
    int hash = List.copyOf(letters).hashCode();
    char[] tag = new char[6];
    for (int i = 0; i < tag.length; i++) {
      tag[i] = (char) ('A' + ((hash >>> (5 * i)) & 31) % 26);
    }
    return new String(tag);
  }

  private static String hex(int code) {
    return HexFormat.of().toHexDigits((short) code);
  }
}
