package org.morphosim.analysis.internal.files.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.sim.internal.input.InputException;

/** Synthetic files in the layouts of real labs. The text files recover from 0.1, every 120 s. */
class SampleFilesTest {
  /** The recovery from which the text files were drawn, with noise of up to 0.006. */
  private static final double[] RECOVERY = {
    0.1, 0.333, 0.485, 0.588, 0.659, 0.712, 0.751, 0.781, 0.806, 0.825, 0.841
  };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long-first-disc-shorter.csv  | 11 | 3 | named in "disc": A, B and C | ''
          long-two-conditions.csv      | 11 | 2 | 22 of 44 rows            | --frap-where=genotype=control
          bleach-on-different-rows.csv | 10 | 3 | Disc 3 at 480 s          | ''
          level-with-reference.csv     | 11 | 1 | taken to be 1000         | --frap-level=1000
          level-with-reference.csv     | 11 | 1 | taken to be 1000         | --frap-level=1000 --frap-values=Bleach --frap-reference=Reference --frap-background=Background
          zen-two-time-columns.txt     | 11 | 1 | row at 360 s             | --frap-values=3 --frap-reference=4
          zen-two-time-columns.txt     | 11 | 1 | not used: "Time".        | --frap-values=3 --frap-reference=4 --time-unit=s
          zen-trailing-nul.txt         | 11 | 1 | row at 360 s             | --frap-time=2 --frap-values=3 --frap-reference=4
          no-time-column.txt           | 11 | 4 | 120 s apart              | --frame-interval=120 --frap-values=all
          no-time-column.txt           | 11 | 1 | column 2, column 3       | --frame-interval=120 --frap-values=1
          newline-in-quotes.csv        | 11 | 1 | not used: "Markers".     | ''
          clock-restarts.csv           | 11 | 1 | the pre-bleach rows      | ''
          empty-sd.csv                 | 11 | 1 | not used: "sd".          | --frap-ignore=sd
          """)
  void everyTraceIsTheRecovery(
      String name, int points, int specimens, String note, String options) {
    Curve curve = FrapFile.read(LabFiles.sample(name, options));
    assertThat(curve.xs())
        .containsExactly(IntStream.range(0, points).mapToDouble(i -> 120 * i).toArray());
    assertThat(curve.means()[0]).isCloseTo(0.1, within(0.002));
    assertThat(curve.specimens())
        .hasSize(specimens)
        .allSatisfy(
            trace ->
                assertThat(trace.values())
                    .containsExactly(Arrays.copyOf(RECOVERY, trace.size()), within(0.02)));
    assertThat(String.join(" ", curve.notes())).contains(note);
  }

  @Test
  void specimensKeepTheirNamesAndLengths() {
    assertThat(FrapFile.read(LabFiles.sample("long-first-disc-shorter.csv", "")).specimens())
        .map(trace -> trace.name() + trace.size())
        .containsExactly("A6", "B11", "C11");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clock-times.xlsx", "date-cell.xlsx", "styled-blank-rows.xlsx"})
  void everyWorkbookHasThirtyPoints(String name) {
    Curve curve = FrapFile.read(LabFiles.sample(name, ""));
    assertThat(curve.xs())
        .containsExactly(IntStream.range(0, 30).mapToDouble(i -> 120 * i).toArray());
    assertThat(curve.means()).startsWith(0.106, 0.146).endsWith(0.553);
  }

  @Test
  void aRowNumberIsNotAPosition() {
    Curve curve =
        ProfileFile.read(
            LabFiles.sample(
                "index-as-position.txt", "--profile-values=intensity --position-unit=um"));
    assertThat(curve.xs()).startsWith(6, 10, 14);
    assertThat(curve.notes()).contains("This column is not used: \"nucleus\".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long-two-conditions.csv     | "genotype" holds 2 conditions         | ''
          long-two-conditions.csv     | --frap-where genotype=control         | ''
          long-two-conditions.csv     | Choose from: control and mutant          | --frap-where=genotype=wt
          formula-without-values.xlsx | the formulas have no saved values     | ''
          formula-without-values.xlsx | the formulas have no saved values     | --frap-values=recovery
          empty-sd.csv                | line 12, "sd": the error is missing   | ''
          no-time-column.txt          | --frame-interval                      | --time-unit=s --frap-values=all
          bleach-on-different-rows.csv | in "Disc 3", the bleach should be at | --bleach-time=360
          clock-restarts.csv          | Leave --bleach-time out               | --bleach-time=0
          """)
  void theRestNameTheCause(String name, String cause, String options) {
    assertThatThrownBy(() -> FrapFile.read(LabFiles.sample(name, options)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, cause);
  }
}
