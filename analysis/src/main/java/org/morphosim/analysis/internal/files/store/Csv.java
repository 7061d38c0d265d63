package org.morphosim.analysis.internal.files.store;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import tools.jackson.core.io.NumberOutput;

/** Writes CSV: UTF-8, commas, and the shortest decimal that reads back as the same number. */
public final class Csv implements Flushable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  public Csv(OutputStream out) {
    this.out = new OutputStreamWriter(out, StandardCharsets.UTF_8);
  }

  /** A file with these column names, and the rows that {@code body} adds. */
  public static ResultFolder.Content table(List<String> header, Consumer<Csv> body) {
    return out -> {
      Csv csv = new Csv(out);
      try {
        csv.row(header.toArray());
        body.accept(csv);
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      csv.flush();
    };
  }

  /** As above, with the names separated by commas. */
  public static ResultFolder.Content table(String header, Consumer<Csv> body) {
    return table(List.of(header.split(",")), body);
  }

  /** Adds a row. NaN is written as an empty cell. */
  public void row(Object... cells) {
    try {
      line.setLength(0);
      for (int i = 0; i < cells.length; i++) {
        line.append(i == 0 ? "" : ",");
        if (cells[i] instanceof Double number) {
          line.append(format(number));
        } else if (cells[i] instanceof Number whole) {
          line.append(whole);
        } else if (!cells[i].toString().isEmpty()) {
          FORMAT.print(inert(cells[i].toString()), line, true);
        }
      }
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** A number as it stands in a file. */
  public static String format(double number) {
    if (Double.isNaN(number)) {
      return "";
    }
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : NumberOutput.toString(number, true);
  }

  /** Keeps a spreadsheet from taking text for a formula. */
  private static String inert(String text) {
    return "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
