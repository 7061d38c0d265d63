package org.morphosim.analysis.internal.files.lab.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.morphosim.sim.internal.input.InputException;

/**
 * Opens a workbook with fastexcel. That library fails on cells that store a date as text, and does
 * not tell a formula that gave an empty text from one that was never worked out. So it is given a
 * copy in which the first are plain text and the second hold a dash.
 */
final class WorkbookArchive {
  private static final int MAX_UNPACKED_MEGABYTES = 128;
  private static final Pattern DATE_TYPE =
      Pattern.compile("(<(?:\\w++:)?c\\s[^<>]{0,200}?\\bt=[\"'])d(?=[\"'])");
  private static final Pattern EMPTY_RESULT =
      Pattern.compile("(\\bt=\"str\"[^<>]{0,200}+><f[^<]*+(?:</f>)?)<v(?:/>|></v>)");

  private WorkbookArchive() {}

  static ReadableWorkbook open(TableFile file) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    boolean styled = false;
    int room = MAX_UNPACKED_MEGABYTES << 20;
    try (ZipFile source = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
        ZipOutputStream target = new ZipOutputStream(copy)) {
      target.setLevel(Deflater.BEST_SPEED);
      List<? extends ZipEntry> parts =
          source.stream().filter(entry -> entry.getName().matches("(?i).*\\.(xml|rels)")).toList();
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > room) {
        throw tooLarge(file);
      }
      for (ZipEntry part : parts) {
        String xml;
        try (InputStream in = source.getInputStream(part)) {
          // One character for each byte leaves the part's own encoding as it is.
          xml = new String(in.readNBytes(room + 1), StandardCharsets.ISO_8859_1);
        }
        room -= xml.length();
        if (room < 0) {
          throw tooLarge(file);
        }
        styled |=
            part.getName().equals("[Content_Types].xml")
                && xml.contains("spreadsheetml.styles+xml");
        target.putNextEntry(new ZipEntry(part.getName()));
        target.write(
            EMPTY_RESULT
                .matcher(DATE_TYPE.matcher(xml).replaceAll("$1str"))
                .replaceAll("$1<v>-</v>")
                .getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return new ReadableWorkbook(
        new ByteArrayInputStream(copy.toByteArray()), new ReadingOptions(styled, true));
  }

  private static InputException tooLarge(TableFile file) {
    return file.error(
        "a workbook may unpack to at most "
            + MAX_UNPACKED_MEGABYTES
            + " MB. Save the sheet that is to be fitted on its own.");
  }
}
