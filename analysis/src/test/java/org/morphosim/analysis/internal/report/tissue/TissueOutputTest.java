package org.morphosim.analysis.internal.report.tissue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Shadow;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;

class TissueOutputTest {
  private static String describe(String... changes) {
    Scenario scenario =
        References.scenario(
            "row-clone",
            Stream.of(changes).map(change -> change.replace('\'', '"')).toArray(String[]::new));
    return String.join("\n", new TissueOutput(Prediction.of(scenario), null).describe());
  }

  private static double shareFromCells(int tissues) {
    String text =
        describe(
            "clones=[]",
            "duration=0",
            "events=[]",
            "tissue.to=300",
            "source.to=300",
            "source.nu=1.3",
            "variability={'cv': {'ko': 0.1}, 'tissues': " + tissues + "}");
    return Double.parseDouble(text.replaceAll("(?s).*median cell, ([\\d.]+)%.*", "$1"));
  }

  /**
   * Over 300 cells the median is known to about 4 points, and without the correction it is 20 too
   * low.
   */
  @Test
  void theShareOfNoiseFromCellsDoesNotHangOnTheNumberOfTissues() {
    assertThat(shareFromCells(2)).isCloseTo(shareFromCells(50), within(12.0));
  }

  @Test
  void saysWhatItsNumbersLeaveOut() {
    assertThat(describe()).doesNotContain("visible");
    assertThat(
            describe(
                "variability={'cv': {'k': 0.2}, 'tissues': 2}",
                "events=[{'at': 1, 'set': {'k': 1}}, {'at': 5, 'bleach': {'from': 6, 'to': 9, 'b':"
                    + " 0.5}}]"))
        .contains(
            "visible molecules",
            "left visible",
            "before any event",
            "through the clones",
            "rough figure");
    assertThat(describe("clones[0].region={'cells': [3, 6]}")).contains("no shadow is given");
  }

  /**
   * The scatter of 1,000 independent samples is known to 2.2%, so 11% is missed less than once in a
   * million.
   */
  @Test
  void theShadowsStandardErrorAllowsForSharedGaps() {
    Scenario scenario =
        References.scenario(
            "row-clone",
            "model.ko=10",
            "model.ki=0",
            "model.D=10",
            "events=[]",
            "duration=200000",
            "sampleEvery=200",
            "replicates=4");
    Shadow shadow = Shadow.of(Prediction.of(scenario), 0).orElseThrow();
    double[] depths =
        shadow.depth(Ensemble.run(scenario, EngineKind.LEAP, 1, Progress.SILENT).profiles());
    double mean = Arrays.stream(depths).average().orElseThrow();
    assertThat(
            Math.sqrt(
                Arrays.stream(depths).map(x -> (x - mean) * (x - mean)).average().orElseThrow()))
        .isCloseTo(shadow.standardError()[0], withinPercentage(11));
  }
}
