package org.morphosim.analysis.internal.report.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LikelihoodCurveTest {
  @Test
  void aParabolaInTheLogarithmIsRecoveredFromFourRefits() {
    double[] values = {0.1, 1, 2, 30};
    double[] roots = Arrays.stream(values).map(value -> Math.abs(Math.log(value))).toArray();
    LikelihoodCurve curve = LikelihoodCurve.through(values, roots, true);
    assertThat(curve.values()).hasSizeGreaterThan(40).isSorted();
    for (int i = 0; i < curve.values().length; i++) {
      assertThat(curve.rises()[i])
          .isCloseTo(Math.pow(Math.log(curve.values()[i]), 2), within(1e-9));
    }
  }

  @Test
  void aPlateauUnderTheLimitIsNotOvershot() {
    LikelihoodCurve curve =
        LikelihoodCurve.through(
            new double[] {1, 1.1, 5, 9}, new double[] {0, 0.98, 0.99, 0.99}, false);
    assertThat(Arrays.stream(curve.rises()).max().orElseThrow())
        .isCloseTo(0.99 * 0.99, within(1e-12));
  }

  @Test
  void oneRefitGivesNoCurve() {
    assertThat(LikelihoodCurve.through(new double[] {1}, new double[] {0}, false).values())
        .isEmpty();
  }
}
