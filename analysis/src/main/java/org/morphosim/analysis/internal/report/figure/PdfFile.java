package org.morphosim.analysis.internal.report.figure;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;

/** The numbered objects of a PDF file and their index, as in ISO 32000-1, section 7.5. */
final class PdfFile {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
  private final List<Integer> offsets = new ArrayList<>();

  PdfFile() {
    // The accented comment tells programs that the file is binary.
    write("%PDF-1.4\n%âãÏÓ\n");
  }

  /** Adds a dictionary with these entries, and returns a reference to it. */
  String add(String entries) {
    String reference = open(entries);
    write("endobj\n");
    return reference;
  }

  /** Adds a stream that {@link #compress} has made, and returns a reference to it. */
  String add(String entries, byte[] compressed) {
    String reference = open(entries + "/Filter/FlateDecode/Length " + compressed.length);
    write("stream\n");
    out.writeBytes(compressed);
    write("\nendstream\nendobj\n");
    return reference;
  }

  /** Ends the file with its only page, which has these entries. */
  byte[] finish(String page, String title) {
    String parent = reference(offsets.size() + 2);
    add("/Type/Pages/Count 1/Kids[" + add("/Type/Page/Parent " + parent + page) + "]");
    String root = add("/Type/Catalog/Pages " + parent);
    String about =
        add("/Title<" + HexFormat.of().formatHex(title.getBytes(StandardCharsets.UTF_16)) + ">");
    int index = out.size();
    int size = offsets.size() + 1;
    write("xref\n0 " + size + "\n0000000000 65535 f \n");
    for (int offset : offsets) {
      write(Long.toString(10_000_000_000L + offset).substring(1) + " 00000 n \n");
    }
    write("trailer\n<</Size " + size + "/Root " + root + "/Info " + about + ">>\n");
    write("startxref\n" + index + "\n%%EOF\n");
    return out.toByteArray();
  }

  static byte[] compress(byte[] data) {
    Deflater deflater = new Deflater(2);
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 14];
    while (!deflater.finished()) {
      compressed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return compressed.toByteArray();
  }

  private String open(String entries) {
    offsets.add(out.size());
    write(offsets.size() + " 0 obj\n<<" + entries + ">>\n");
    return reference(offsets.size());
  }

  private static String reference(int number) {
    return number + " 0 R";
  }

  private void write(String text) {
    out.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
  }
}
