package org.morphosim.analysis.internal.files.store;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import tools.jackson.core.io.NumberOutput;

/** Writes CSV: UTF-8, commas, and the shortest decimal that reads back as the same number. */
public final class Csv implements Flushable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** The most bytes that a separator and a number can need. */
  private static final int LONGEST_NUMBER = 64;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 13];
  private int length;
  private boolean inRow;

  public Csv(OutputStream out) {
    this.out = out;
  }

  /** Neighbouring cells that many rows share, and that are formatted only once. */
  public static final class Cells {
    private final byte[] text;

    public Cells(Object... cells) {
      StringJoiner joined = new StringJoiner(",");
      for (Object cell : cells) {
        joined.add(text(cell));
      }
      text = joined.toString().getBytes(StandardCharsets.UTF_8);
    }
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
    for (Object cell : cells) {
      if (cell instanceof Double number) {
        add(number);
      } else {
        add(text(cell).getBytes(StandardCharsets.UTF_8));
      }
    }
    endRow();
  }

  /** Adds cells to a row that {@link #endRow} will end. */
  public Csv add(Cells cells) {
    return add(cells.text);
  }

  /** The same for a number, which stands as {@link #format} gives it. */
  public Csv add(double number) {
    startCell();
    if (isWhole(number)) {
      length = NumberOutput.outputLong((long) number, buffer, length);
    } else if (!Double.isNaN(number)) {
      length = NumberOutput.outputDouble(number, buffer, length);
    }
    return this;
  }

  private Csv add(byte[] text) {
    startCell();
    if (text.length < buffer.length - length) {
      System.arraycopy(text, 0, buffer, length, text.length);
      length += text.length;
    } else {
      drain();
      write(text, text.length);
    }
    return this;
  }

  public void endRow() {
    makeRoom();
    buffer[length++] = '\n';
    inRow = false;
  }

  @Override
  public void flush() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
    out.flush();
  }

  /** A number as it stands in a file. */
  public static String format(double number) {
    if (Double.isNaN(number)) {
      return "";
    }
    return isWhole(number) ? Long.toString((long) number) : NumberOutput.toString(number, true);
  }

  private static boolean isWhole(double number) {
    return Math.abs(number) < 1e15 && number == (double) (long) number;
  }

  private void startCell() {
    makeRoom();
    if (inRow) {
      buffer[length++] = ',';
    }
    inRow = true;
  }

  private void makeRoom() {
    if (buffer.length - length < LONGEST_NUMBER) {
      drain();
    }
  }

  private void drain() {
    write(buffer, length);
    length = 0;
  }

  private void write(byte[] bytes, int count) {
    try {
      out.write(bytes, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return format(number);
    }
    String text = cell.toString();
    if (cell instanceof Number || text.isEmpty()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder();
    try {
      FORMAT.print(inert(text), quoted, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return quoted.toString();
  }

  /** Keeps a spreadsheet from taking text for a formula. */
  private static String inert(String text) {
    return "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
