package org.morphosim.analysis.internal.files.lab.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataTableTest {
  @TempDir Path folder;

  static Stream<String> layouts() {
    return Stream.of(
        "time,signal\n0,1.5\n30,2000\n60,0.25\n",
        "\"time\",\"signal\n\"\n0,1.5\n30,2000\n60,0.25\n\0",
        "time,note,signal\n0,\"in focus,\n\"\"sharp\"\"\",1.5\n30,,2000\n60,drift,0.25\n",
        "time;signal\n0;1,5\n30;2.000\n60;0,25\n",
        "sep=;\ntime;signal\n0;1,5\n30;2×10³\n60;0,25\n",
        "time,signal\n0,1.5\n30,\"2,000\"\n60,25×10⁻²\n",
        "Zoom\t2\t1\nDate\t2024-05-01\n\ntime\tsignal\n0\t1.5\n30\t2000\n60\t0.25\nMean\t667.25\n",
        "# time signal\n0 1.5\n# refocused\n30 2000\n60 0.25\n",
        "time,signal\n0,1.5\ntime,signal\n30,2000\n60,0.25\n",
        "\"time\" \"signal\"\n\"1\" 0 1.5\n\"2\" 30 2000\n\"3\" 60 0.25\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutHasTheSameColumns(String text) throws IOException {
    DataTable table = text(text);
    assertThat(table.column("", "time").numbers()).containsExactly(0, 30, 60);
    assertThat(table.column("", "signal").numbers()).containsExactly(1.5, 2000, 0.25);
  }

  @Test
  void linesAreCountedThroughAQuotedField() throws IOException {
    Column signal = text("time,\"the\nsignal\"\n0,1\n30,2₂\n60,3\n90,4\n").column("", "the signal");
    assertThatThrownBy(() -> signal.value(1))
        .hasMessageContaining("line 4, \"the signal\": \"2₂\" is not a number");
  }

  @Test
  void aStrayQuotationMarkCannotSwallowRows() {
    assertThatThrownBy(() -> text("time,signal,note\n0,1,\"\n30,2,\n60,3,\"\n90,4,\n"))
        .hasMessageContaining("line 2 takes in the rows");
    assertThatThrownBy(() -> text("time,signal,note\n0,1,\n30,2,\"x\n60,3,\n"))
        .hasMessageContaining("line 3 is never closed");
  }

  @Test
  void aHeadingAboveSeveralNamesIsPartOfEach() throws IOException {
    assertThat(text(",wt,,mut,\ntime,a,b,a,b\n0,1,2,3,4\n30,5,6,7,8\n").columns())
        .map(column -> column.heading().fullName())
        .containsExactly("time", "wt a", "wt b", "mut a", "mut b");
  }

  @ParameterizedTest
  @CsvSource({
    "0.00, 0.25, 0.25",
    "0%, 0.25, 25",
    "h:mm:ss, 0.25, 21600",
    "[h]:mm:ss, 1.5, 129600",
    "mm:ss.0, 0.0001, 8.64",
    "0.0\" hours\", 0.25, 0.25",
    "0.00E+00, 0.25, 0.25"
  })
  void aWorkbookCellIsWhatItsFormatShows(String format, double stored, double shown)
      throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("data");
      for (int row = 0; row < 3; row++) {
        sheet.value(row, 0, row);
        sheet.value(row, 1, stored);
        sheet.style(row, 1).format(format).set();
      }
    }
    assertThat(read(file).column("", "2").value(0)).isCloseTo(shown, within(1e-9));
  }

  private DataTable text(String text) throws IOException {
    return read(Files.writeString(folder.resolve("table.txt"), text));
  }

  private static DataTable read(Path file) {
    return DataTable.read(
        new TableFile(file, Optional.empty(), Optional.empty(), Optional.empty(), "--sheet"),
        "time"::equals);
  }
}
