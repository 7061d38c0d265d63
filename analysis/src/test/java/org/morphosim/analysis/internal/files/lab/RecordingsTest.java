package org.morphosim.analysis.internal.files.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.sim.internal.input.InputException;

/** In these tables a slash ends a line. */
class RecordingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 0.2/0.4/0.5                                                          | --frame-interval=30
          1 | recovery/0.2/0.4/0.5                                                 | --frame-interval=30
          1 | I/100/100/100/20/40/50/NaN                                           | --frame-interval=30 --bleach-time=90s
          1 | time,I/0 s,20%/30 s,40%/1 min,50%                                    |
          1 | time,I/0:00:00,.2/0:00:30,.4/0:01:00,.5                              |
          1 | time (mm:ss),I/0:00,.2/0:30,.4/1:00,.5                               |
          1 | time,I/0:00,.2/0:30,.4/1:00,.5                                       | --time-unit=min
          1 | time,I/14:00:00,.2/14:00:30,.4/14:01:00,.5                           | --bleach-time=14:00:00
          1 | time,I/23:59:30,.2/00:00:00,.4/00:00:30,.5                           | --bleach-time=23:59:30
          1 | time,I/2024-05-31 23:59:30,.2/2024-06-01 00:00:00,.4/2024-06-01 00:00:30,.5 | --bleach-time=23:59:30
          1 | time,I/11:59:30 AM,.2/12:00:00 PM,.4/12:00:30 PM,.5                  | --bleach-time=11:59:30
          1 | t (s),I/0,10/0,2/30,4/60,5                                           |
          1 | t (s),I,bg/0,30,10/30,50,10/60,60,10                                 | --frap-level=110
          1 | t (s),I,ref/0,20,80/30,20,40/60,12.5,20                              | --frap-level=100
          1 | t (s),I,sd/-30,10,/0,2,.1/30,4,.1/45,,0/60,5,.1                      |
          2 | t (s),I/0,10/30,10/0,2/30,4/60,5/0,20/30,20/0,4/30,8/60,10           |
          2 | t (s),I/0,.2/0,.2/30,.4/30,.4/60,.5/60,.5                            |
          2 | t (s),disc,I/30,b,8/-30,a,10/0,b,4/60,a,5/-9,b,20/0,a,2/60,b,10/30,a,4 |
          2 | disc,t (s),I/a,0,.2/,30,.4/,60,.5/b,0,.2/,30,.4/,60,.5               |
          2 | disc,I/a,.2/a,.4/a,.5/b,.2/b,.4/b,.5                                 | --frame-interval=30
          2 | exp,disc,t (s),I/1,a,0,.2/1,a,30,.4/1,a,60,.5/2,a,0,.2/2,a,30,.4/2,a,60,.5 |
          2 | disc,t (s),I/a,0,.2/a,30,.4/a,60,.5/b,0,.9/b,30,.9/c,0,.2/c,30,.4/c,60,.5 | --frap-where=disc=a,c
          2 | t (s),Disc 1,t (min),Disc 2/0,.2,0,.2/30,.4,.5,.4/60,.5,1,.5         | --frap-time=1,3
          2 | t (s),Disc 1,bg 1,Disc 2,bg 2/-30,11,1,23,3/0,3,1,7,3/30,5,1,11,3/60,6,1,13,3 |
          2 | t (s),Disc 1,Disc 2,Disc 3/0,.2,,.2/30,.4,,.4/60,.5,,.5              |
          2 | disc,t (s),I/wt1,0,.2/wt1,30,.4/wt1,60,.5/m1,0,.9/m1,30,.9/wt2,0,.2/wt2,30,.4/wt2,60,.5 | --frap-where=disc=wt*
          1 | Label,Slice,Mean/a:roi:1,0,.2/a:bg:1,0,.1/a:roi:2,1,.4/a:bg:2,1,.1/a:roi:3,2,.5 | --frame-interval=30 --frap-where=label=*roi*
          2 | t (s),I/0,.2/30,.4/60,.5/# disc 2/0,.2/30,.4/60,.5                   |
          1 | I/0,2/0,4/0,5                                                        | --frame-interval=30 --decimal=comma
          1 | time (min) after bleach,I/0,.2/.5,.4/1,.5                            |
          1 | series,t (s),I/pre,-60,1/pre,-30,1/post,0,.2/post,30,.4/post,60,.5   |
          """)
  void everySpecimenHasTheSameRecovery(int specimens, String lines, String options)
      throws IOException {
    assertThat(frap(lines, options).specimens())
        .hasSize(specimens)
        .allSatisfy(
            trace -> {
              assertThat(trace.xs()).containsExactly(0, 30, 60);
              assertThat(trace.values())
                  .containsExactly(new double[] {0.2, 0.4, 0.5}, within(1e-12));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,I/0:00,.2/0:30,.4/1:00,.5                                  | --time-unit min or --time-unit h |
          time,I/14:00:00,.2/14:00:30,.4/14:01:00,.5                      | --bleach-time |
          t (s),I/5000,.2/5030,.4/5060,.5                                 | --bleach-time |
          time,I/0:00:00,.2/30,.4/0:01:00,.5                              | line 3, "time" |
          time,I/01.05.2024 23:59:30,.2/02.05.2024 00:00:00,.4            | the year first |
          t (s),I/0,.2/30,4 s/60,.5                                       | not an intensity |
          t (s),I (%)/0,.2/30,.4/60,.5                                    | not percentages |
          t (s),I,sd (%)/0,.2,5/30,.4,5/60,.5,5                           | in percent |
          t (s),I,sd/0,.2,.1/30,.4,0/60,.5,.1                             | line 3, "sd": the error is zero |
          t (s),I,bg/0,30,10/30,50,10/60,60,10                            | no brighter than the background | --frap-level=1
          0.2/0.3//0.5/0.6                                                | write NaN | --frame-interval=30
          disc,t (s),I/a,0,.2/a,30,.4/,60,.5/b,0,.2/b,30,.4               | line 4, "disc": the specimen is missing |
          disc,t (s),I/a,0,.2/a,30,.4/a,60,.5/a,0,.2/a,30,.4/a,60,.5/b,0,.2/b,30,.4 | repeat from line 5 |
          t (s),I/0,.2/0,.2/30,.4/30,.4/60,.5                             | --frap-specimen |
          t (s),D1,D2/0,10,10/1,10,10/2,10,10/3,2,10/4,2.1,10/5,2.2,10    | in "D2", no bleach was found |
          time (s),0,30,60,90/a,.2,.4,.5,.6/b,.1,.4,.6,.7/c,.2,.3,.5,.6   | along line 1 |
          t (s),I/0,.2/1,.4/2,.5/3,.52/4,.53/5,.54/6,0/7,0                | drops at 6 s, in the midst |
          t (s),I/0,9/1,9/2,2/3,5/4,5.1/5,5.2/6,2/7,2.1/8,2.2/9,2.3       | drops at 6 s, in the midst |
          t (s),D1,D2/0,10,11/1,10,9/2,10,10/3,5,11/4,5.1,6.5/5,5.2,5/6,5.3,6.5/7,5.4,5 | in "D2" |
          Label,Slice,Mean/a:p:1,0,.2/a:q:1,0,.1/a:p:2,1,.4/a:q:2,1,.3    | "Label" may say whose rows | --frame-interval=30
          t (s),I/0,.2/30,.4/60,.5/# mutant/0,.2/30,.3/60,.4              | "# mutant" may start another condition |
          t (s),roi,I/0,bleach,20/0,bg,5/30,bleach,40/30,bg,6             | a column of its own |
          I/20,5/41,25/40,5/50,75                                         | --decimal comma | --frame-interval=30 --frap-values=all
          t (s),I/0,1/30,.3/60,.5/90,.7/120,.85                           | whether the drop at 30 s is the bleach |
          t (s),a,b/0,.2,1/30,.4,.99/60,.5,1                              | "b" shows no bleach | --frap-values=all
          inf,.11/.3,.31/.4,.42/.5,.49                                    | line 1, column 1 | --frame-interval=30 --frap-values=all
          """)
  void whatCannotBeReadNamesTheCause(String lines, String cause, String options) {
    assertThatThrownBy(() -> frap(lines, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void tracesBleachedOnDifferentRowsShareTheirTimes() throws IOException {
    Curve curve =
        frap(
            "t (s),D1,D2/0,10,10/.1,10,10/.2,10,10/.3,2,10/.4,2.1,2/.5,2.2,2.1/.6,2.3,2.2/.7,2.4,2.3",
            "");
    assertThat(curve.xs()).containsExactly(0, 0.1, 0.2, 0.3, 0.4);
  }

  @Test
  void aNoisyTraceSharesTheBleachOfTheOthers() throws IOException {
    Curve curve =
        frap("t (s),D1,D2/0,10,11/1,10,9/2,10,10/3,5,5/4,5.1,6.5/5,5.2,5/6,5.3,6.5/7,5.4,5.5", "");
    assertThat(curve.specimens().get(1).values()).containsExactly(0.5, 0.65, 0.5, 0.65, 0.55);
    assertThat(String.join(" ", curve.notes())).contains("taken from the others: D2.");
  }

  @Test
  void aProfileNeedsErrorsOnlyWhereItIsFitted() throws IOException {
    Curve curve =
        profile("x (um),I,sd/0,9,/1,8,.5/2,7,.4/3,6,.3/4,5,0", "--profile-from=1 --profile-to=3");
    assertThat(curve.errors().orElseThrow()).containsExactly(0.5, 0.4, 0.3);
  }

  @Test
  void zerosThatFillUpAProfileAreNotMeasurements() throws IOException {
    assertThatThrownBy(() -> profile("x (um),D1,D2/0,90,91/1,60,62/2,55,56/3,50,0/4,46,0", ""))
        .hasMessageContaining("line 5, \"D2\": the values turn to zeros");
    assertThat(profile("x (um),I/0,90/1,30/2,9/3,3/4,0/5,0", "").means()).endsWith(3, 0, 0);
  }

  @Test
  void theCellsAlongAProfileAreNotSpecimens() throws IOException {
    assertThat(profile("cell,x (um),I/1,0,90/1,1,85/2,2,80/2,3,76/3,4,70/3,5,67", "").specimens())
        .hasSize(1);
  }

  @Test
  void specimensAreLimitedInNumber() {
    String rows =
        IntStream.range(0, 2 * 501)
            .mapToObj(i -> "/d" + i / 2 + "," + i % 2 + ",0.5")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> frap("disc,t (s),I" + rows, "")).hasMessageContaining("501 specimens");
  }

  @Test
  void nucleiOfSeveralDiscsKeepTheirOwnPositions() throws IOException {
    Curve curve =
        profile(
            "disc,nucleus,x (um),y"
                + " (um),I/1,1,4,7,60/1,2,1,3,90/1,3,4,9,62/2,1,2,8,80/2,2,5,2,50/2,3,3,4,70",
            "");
    assertThat(curve.specimens())
        .map(Trace::xs)
        .containsExactly(new double[] {1, 4, 4}, new double[] {2, 3, 5});
    assertThat(curve.notes()).contains("These columns are not used: \"nucleus\" and \"y (um)\".");
  }

  private Curve frap(String lines, String options) throws IOException {
    return FrapFile.read(LabFiles.written(folder, lines, options));
  }

  private Curve profile(String lines, String options) throws IOException {
    return ProfileFile.read(LabFiles.written(folder, lines, options));
  }
}
