package org.morphosim.analysis.internal.report.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.sim.internal.input.Dimension;

class EstimatesTest {
  @ParameterizedTest
  @CsvSource({
    "0.002109, 0.001534, 0.002801, true, 0.0021, 0.0015 to 0.0029",
    "0.11812, 0.09141, 0.14712, true, 0.118, 0.091 to 0.148",
    "1234.5, 812.3, 1789.1, true, 1200, 810 to 1800",
    "0.14291712, 0.1429031, 0.1429312, true, 0.1429, 0.1429 to 0.143",
    "3.2e-4, 3e-4, 3.9e-4, true, 3.2e-4, 3e-4 to 3.9e-4",
    "-0.512, -0.633, -0.421, true, -0.51, -0.64 to -0.42",
    "0.001, 6.55e-5, 0.00396, false, not determined, 6.5e-5 to 0.004",
    "0.001, 0, 0.00843, false, not determined, at most 0.0085",
    "5, 1.299, Infinity, false, not determined, at least 1.2",
    "5, 0, Infinity, false, not determined, any value fits",
    "21.0345, 21.0345, 21.0345, false, 21, none: no free parameter changes it"
  })
  void digitsFollowTheIntervalWhoseEndsAreRoundedOutwards(
      double value, double low, double high, boolean identifiable, String shown, String interval) {
    Estimate parameter = new Estimate("x", Dimension.NUMBER, value, low, high, identifiable);
    assertThat(Estimates.value(parameter)).isEqualTo(shown);
    assertThat(Estimates.interval(parameter)).isEqualTo(interval);
  }
}
