package org.morphosim.analysis.internal.report.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.sim.internal.scenario.Scenarios;

class TransportTest {
  @Test
  void aRareCarrierSetsOnlyTheTail() {
    Transport transport = Transport.of(References.scenario("carrier"));
    assertThat(transport.decay().exact()).isCloseTo(14.2, within(0.05));
    assertThat(transport.nearLength()).isCloseTo(3.27, within(0.005));
    assertThat(transport.summaryTable().toString()).contains("3.27 µm", "only the far tail");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tissue.to=500", "tissue.from=-500"})
  void oneExponentialHasOneLength(String widening) {
    Transport transport = Transport.of(Scenarios.load("dpp-combined", List.of(widening)));
    assertThat(transport.nearLength()).isCloseTo(transport.decay().exact(), within(1e-6));
    assertThat(transport.lengthWarning()).isEmpty();
  }

  @Test
  void aShortTissueIsBlamedOnItsEnds() {
    Transport transport =
        Transport.of(Scenarios.load("dpp-fast-diffusion", List.of("model.kr=0.15")));
    assertThat(transport.nearLength()).isNaN();
    assertThat(transport.lengthWarning().orElseThrow()).contains("tissue ends");
  }
}
