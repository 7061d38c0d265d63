package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.References;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;

class BudgetTest {
  @Test
  void usesOnlyTheThreadsThatFit() {
    Scenario tenMillion = References.scenario("bench-combined", "source.nu=260");
    assertThat(new Budget(tenMillion, 1.2e9).threads(EngineKind.DIRECT, 8, 0)).isEqualTo(2);
    assertThatThrownBy(() -> new Budget(tenMillion, 2e8).threads(EngineKind.DIRECT, 8, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1e7 molecules", "source.nu");
  }

  @Test
  void refusesTooManyValuesAndTooManyTracks() {
    assertThatThrownBy(
            () ->
                new Budget(
                    References.scenario("bench-combined", "tissue.to=9000", "sampleEvery=0.1"),
                    1e9))
        .hasMessageContaining("sampleEvery");
    assertThatThrownBy(
            () ->
                new Budget(References.scenario("bench-transcytosis"), 5e8)
                    .threads(EngineKind.DIRECT, 1, 1_000_000))
        .hasMessageContaining("--tracks");
  }
}
