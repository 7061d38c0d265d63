package org.morphosim.analysis.internal.files.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.sim.internal.input.InputException;

class FrapFileTest {
  private static final double[] TIMES = {0, 30, 90, 180};
  private static final double[] RECOVERY = {0.2, 0.35, 0.5, 0.625};

  @TempDir Path folder;

  static Stream<String> layouts() {
    return Stream.of(
        "time_s,recovery\n0,0.2\n30,0.35\n90,0.5\n180,0.625\n",
        "time (s)\trecovery\r\n0\t0.2\r\n30\t0.35\r\n90\t0.5\r\n180\t0.625",
        "Time [min];Recovery\r0;0,2\r0,5;0,35\r1,5;0,5\r3;0,625\r",
        "# t (ms)   I\n  0  0.2\n  3e4  0.35\n  9e4  0.5\n  1.8e5  0.625\n",
        "Disc 3, 2026-01-05\n\n"
            + "Time,Recovery\n"
            + "s,%\n"
            + "0,20\n"
            + "30,35\n\n"
            + "60,\n"
            + "90,50\n"
            + "180,62.5\n"
            + "End of data\n",
        "\"time (s)\",\"recovery\"\n180,\"0.625\"\n0,\"0.2\"\n90,\"0.5\"\n30,\"0.35\"\n",
        "t/s,disc 1,disc 2,disc 3\n0,0.1,0.2,0.3\n30,0.3,0.4\n90,,0.5,NaN\n180,0.6,,0.65\n",
        "t (s)\tDisc 1\tDisc 2\n0\t0.2\t0.2\n30\t0.35\t0.35\n90\t0.5\t0.5\n180\t0.625\t0.625\n",
        "time_s,signal\n−20,990\n−10,1010\n0,200\n30,350\n90,500\n180,625\n",
        "time_s,signal\n"
            + "0,1000\n"
            + "5,1001\n"
            + "10,999\n"
            + "15,1000\n"
            + "20,1001\n"
            + "25,999\n"
            + "30,200\n"
            + "60,350\n"
            + "120,500\n"
            + "210,625\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameCurve(String text) throws IOException {
    assertIsTheCurve(read(text, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void everyEncodingGivesTheSameCurve(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("données 1.csv"),
            "Durée (µs),Intensité\n0,0.2\n3e7,0.35\n9e7,0.5\n1.8e8,0.625\n",
            Charset.forName(encoding));
    Curve curve = FrapFile.read(new LabFile(file, Map.of()));
    assertIsTheCurve(curve);
    assertThat(curve.notes()).contains("The values are in \"Intensité\".");
  }

  @Test
  void framesWithoutAHeaderTakeTheGivenInterval() throws IOException {
    assertIsTheCurve(read("0 0.2\n1 0.35\n3 0.5\n6 0.625\n", "--frame-interval=0.5min"));
  }

  @Test
  void aRawTraceIsCorrectedForBackgroundAndFading() throws IOException {
    StringBuilder text = new StringBuilder("time (s),ROI1,ROI2,ROI3\n");
    for (int row = -6; row < TIMES.length; row++) {
      double light = 2000 * Math.pow(0.99, row);
      double dark = 100 + row;
      text.append(
          String.format(
              "%s,%s,%s,%s\n",
              6 + (row < 0 ? row : TIMES[row]),
              dark + 0.7 * light * (row < 0 ? 1 : RECOVERY[row]),
              dark + light,
              dark));
    }
    Curve curve =
        read(text.toString(), "--frap-values=roi1 --frap-reference=ROI2 --frap-background=4");
    assertIsTheCurve(curve);
    assertThat(String.join(" ", curve.notes())).contains("row at 6 s", "6 rows before the bleach");
  }

  @Test
  void aWorkbookWithSeveralSheetsNeedsAChoice() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        org.dhatim.fastexcel.Workbook book =
            new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      book.newWorksheet("notes").value(0, 0, "none");
      var other = book.newWorksheet("mutant");
      other.value(0, 0, 0.2);
      other.value(1, 0, 0.3);
      var sheet = book.newWorksheet("disc");
      sheet.value(1, 1, "time (s)");
      sheet.value(1, 2, "recovery");
      for (int i = 0; i < TIMES.length; i++) {
        sheet.value(2 + i, 1, TIMES[i]);
        sheet.value(2 + i, 2, RECOVERY[i]);
      }
    }
    assertThatThrownBy(() -> FrapFile.read(new LabFile(file, Map.of())))
        .hasMessageContaining("--frap-sheet: mutant, disc");
    assertIsTheCurve(FrapFile.read(new LabFile(file, Map.of("--frap-sheet", "Disc"))));
  }

  @Test
  void tracesBelowOneAnotherAreReplicates() throws IOException {
    Curve curve =
        read("t (s),I\n-5,10\n0,1\n30,3\n90,4\n180,6\n-5,100\n0,30\n30,40\n90,60\n180,65\n", "");
    assertIsTheCurve(curve);
    assertThat(curve.specimens()).hasSize(2);
  }

  @Test
  void errorsAreScaledWithTheValues() throws IOException {
    assertThat(read("t (s),I,SEM\n-1,200,2\n0,40,2\n1,70,4\n", "").errors().orElseThrow())
        .containsExactly(0.01, 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,I/0,0.2/1,0.3/2,0.4                           |                 | --time-unit
          time (s),I/0,0.2/1,0.3/2,0.4                       | --time-unit=min | contradicts
          t (s),ROI1,ROI2/0,0.2,1/1,0.3,1/2,0.4,1            |                 | --frap-values
          t (s),I/0,200/1,300/2,400                          |                 | --frap-level
          t (s);I/0;1,200/1;1,300/2;1,400                    |                 | --decimal
          t (s);I/0;0,2/1;0.3/2;0,4                          |                 | both decimal points
          t (s),I/0,0.2/1,high/2,0.4/3,0.5                   |                 | line 3
          t (s),I/0,0,2/1,0,3/2,0,4                          |                 | more cells than the header
          t (s),I,sd/0,0.2,0.1/1,0.3,0/2,0.4,0.1             |                 | above zero
          t (s),I/0,high/1,0.3/2,0.4/3,0.5                   |                 | line 2
          t (s),I/NaN,0.2/1,0.3/2,0.4/3,0.5                  |                 | line 2
          t (s),I/0,10/1,10/2,10/3,2/4,2.1/5,2.2             | --bleach-time=4 | row at 3 s
          t (s),I/0,10/1,10/2,10/3,2/4,2.1/5,2.2             | --bleach-time=2 | drops only at 3 s
          t (s),I/0,10/1,10/2,10/3,0/4,2/5,2.1/6,2.2         |                 | dark at 3 s
          t (s),I/0,10/1,10/2,10/3,40/4,2/5,2.1/6,2.2/7,2.3  |                 | row at 3 s
          t (h),I/0,10/1,10/2,10/3,2/4,2.1/5,2.2             | --bleach-time=3 | add a unit
          nothing here                                       |                 | found no table
          """)
  void anAmbiguousFileNamesTheCause(String lines, String option, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), option == null ? "" : option))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("frap.csv", cause);
  }

  @Test
  void oversizedTablesAreRefused() {
    for (String text :
        List.of(
            "1,2\n".repeat(30_000),
            ("1,".repeat(600) + "\n").repeat(3),
            "a".repeat(30_000) + "\n1,2\n3,4")) {
      assertThatThrownBy(() -> read(text, "")).hasMessageContaining("at most 20,500 lines");
    }
  }

  private Curve read(String text, String options) throws IOException {
    return FrapFile.read(
        LabFiles.with(Files.writeString(folder.resolve("frap.csv"), text), options));
  }

  private static void assertIsTheCurve(Curve curve) {
    assertThat(curve.xs()).containsExactly(TIMES, within(1e-9));
    assertThat(curve.means()).containsExactly(RECOVERY, within(1e-12));
  }
}
