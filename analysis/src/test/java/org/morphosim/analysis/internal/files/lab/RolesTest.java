package org.morphosim.analysis.internal.files.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.input.InputException;

/** In these tables a slash ends a line. */
class RolesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frame,time (s),I/1,0,.2/2,30,.4/3,90,.5                         | UNUSED TIME SIGNAL |
          Time,Axis [s],I/1,0,.2/2,30,.4/3,90,.5                          | UNUSED TIME SIGNAL |
          Time,Time [s],I/1,0,.2/2,30,.4/3,60,.5                          | TIME UNUSED SIGNAL | --frame-interval=30
          time (min),time (s),I/0,0,.2/.5,30,.4/1.5,90,.5                 | UNUSED TIME SIGNAL |
          I,exposure (ms),time (s)/.2,50,0/.4,50,30/.5,50,90              | SIGNAL UNUSED TIME |
          clock time,t (s),I/9:00:00,0,.2/9:00:30,30,.4/9:01:30,90,.5     | UNUSED TIME SIGNAL |
          time (s),T1,T2/0,.2,.1/30,.4,.5/90,.5,.6                        | TIME SIGNAL SIGNAL | --frap-values=all
          t (s),Disc 1,t (s),Disc 2/0,.2,0,.1/30,.4,20,.5/90,.5,80,.6     | TIME SIGNAL TIME SIGNAL |
          t (s),Disc 1,Disc 2,mean,sd/0,.2,.4,.3,.1/30,.4,.6,.5,.1        | TIME SIGNAL SIGNAL UNUSED UNUSED |
          t (s),a,b,average,n/0,.2,.4,.3,2/30,.4,.6,.5,2                  | TIME SIGNAL SIGNAL UNUSED UNUSED | --frap-values=all
          t (s),mean,sd,sem,n/0,.2,.2,.1,4/30,.4,.2,.1,4                  | TIME SIGNAL UNUSED ERROR UNUSED |
          t (s),wt,wt sd,mut,mut sd/0,.2,.1,.3,.1/30,.4,.1,.6,.1          | TIME UNUSED UNUSED SIGNAL ERROR | --frap-values=mut
          t (s),raw,norm,sd/0,20,.2,.1/30,40,.4,.1                        | TIME SIGNAL UNUSED UNUSED | --frap-values=raw
          t (s),bg,cell,ref/0,5,20,90/30,6,40,88                          | TIME BACKGROUND SIGNAL REFERENCE |
          t (s),bg,corrected/0,5,20/30,6,40                               | TIME UNUSED SIGNAL |
          t (s),bg,cell/0,5,20/30,6,40                                    | TIME UNUSED SIGNAL | --frap-values=cell
          t (s),a,bg,b/0,20,5,21/30,40,6,41                               | TIME SIGNAL BACKGROUND SIGNAL | --frap-values=a..b --frap-background=bg
          ' ,Area,Mean,Min,Max/1,7,20,9,31/2,7,40,12,55/3,7,50,14,61'     | TIME UNUSED SIGNAL UNUSED UNUSED | --frame-interval=30
          disc,t (s),I/7,0,.2/7,30,.4/9,0,.1/9,30,.5                      | SPECIMEN TIME SIGNAL |
          t (s),key,I/0,disc1,.2/0,disc2,.1/30,disc1,.4/30,disc2,.5       | TIME SPECIMEN SIGNAL |
          disc,area,t (s),I/a,51,0,.2/a,51,30,.4/b,64,0,.1/b,64,30,.5     | SPECIMEN UNUSED TIME SIGNAL |
          genotype,t (s),I/wt,0,.2/wt,30,.4/mut,0,.1/mut,30,.5            | CONDITION TIME SIGNAL | --frap-where=genotype=WT
          genotype,t (s),I/wt,0,.2/wt,30,.4/mut,0,.1/mut,30,.5            | SPECIMEN TIME SIGNAL | --frap-specimen=genotype
          genotype,t (s),I/wt,0,.2/wt,30,.4/wt,90,.5                      | UNUSED TIME SIGNAL |
          step,t (s),I/pre,0,9/pre,30,9/post,0,2/post,30,4/post,90,5      | UNUSED TIME SIGNAL |
          Disc 1,Disc 2/20,21/40,42/39,41/50,52                           | SIGNAL SIGNAL | --frame-interval=30
          20,21/40,42/50,52                                               | SIGNAL SIGNAL | --frame-interval=30 --frap-time=none --frap-values=all --separator=comma
          """)
  void everyColumnHasOneRole(String lines, String expected, String options) throws IOException {
    LabTable table = new LabTable(LabFiles.written(folder, lines, options), Assay.FRAP);
    Roles roles = new Roles(table);
    assertThat(table.columns())
        .flatMap(
            column ->
                Stream.of(Role.values())
                    .filter(role -> roles.of(role).contains(column))
                    .map(Role::name)
                    .toList())
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time (s),t (s),I/10,0,.2/40,30,.4/100,90,.5                     | Name it with --frap-time |
          frame,I/1,.2/2,.4/3,.5                                          | --frame-interval | --time-unit=s
          img,I/1,.2/2,.4/3,.5                                            | only counts the rows | --time-unit=s
          1,0,.2/2,30,.4/3,60,.5/4,90,.6                                  | Name it with --frap-time | --time-unit=s --frap-values=all
          20,21/40,42/50,52                                               | --frap-time none | --frame-interval=30 --frap-values=all
          t (s),Ch1,Ch2/0,.2,.9/30,.4,.8                                  | --frap-values |
          t (s),dose 1,dose 10/0,.2,.1/30,.4,.5                           | --frap-values |
          t (s),mean,normalised/0,.4,.2/30,.8,.4                          | --frap-values |
          t (s),raw,I/0,.1,0.2 ± 0.1/30,.2,0.4 ± 0.1                      | --frap-values |
          ',wt,,mut,/t (s),Disc 1,Disc 2,Disc 1,Disc 2/0,.2,.1,.2,.1/30,.4,.5,.3,.2' | --frap-values |
          t (s),I,err a,err b/0,.2,.1,.2/30,.4,.1,.2                      | --frap-error |
          t (s),I,bg 1,bg 2/0,20,5,6/30,40,6,5                            | --frap-background |
          t (s),I,J/0,.2,.1/30,.4,.5                                      | only one role | --frap-values=I --frap-reference=I
          x,t (s),I/p,0,.2/p,30,.4/q,0,.1/q,30,.5                         | --frap-specimen |
          x,disc,t (s),I/p,a,0,.2/p,a,30,.4/q,b,0,.1/q,b,30,.5            | --frap-where x=p |
          sample,t (s),I/control,0,.2/control,30,.4/shi,0,.1/shi,30,.5    | 2 conditions |
          disc,t (s),I/wt1,0,.2/wt1,30,.4/tkv1,0,.1/tkv1,30,.5            | specimens or conditions |
          temperature,t (s),I/18,0,.2/18,30,.4/29,0,.1/29,30,.5           | --frap-where temperature=18 |
          t (s),channel,I/0,1,.2/0,2,.9/30,1,.4/30,2,.8                   | --frap-where channel=1 |
          t (s),I/0,.2/30,.4                                              | genotype=control | --frap-where=control
          Time,Time [s],I/1,0,.2/2,30,.4/3,60,.5                          | has steps of 30 s | --frame-interval=20
          time x 10 s,I/0,.2/3,.4/6,.5                                    | has no unit |
          """)
  void twoReadingsNameTheOptionThatSettlesIt(String lines, String cause, String options) {
    assertThatThrownBy(() -> FrapFile.read(LabFiles.written(folder, lines, options)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
