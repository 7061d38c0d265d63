package org.morphosim.sim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scheme.Scheme;

class CustomModelTest {
  @Test
  void aDiffusionCoefficientBecomesAParameter() {
    Scenario scenario =
        Scenarios.load(
            "leaky-gaps",
            List.of(
                "model.pools.M={\"place\": \"gap\", \"D\": \"2 um^2/s\"}",
                "model.pools.N={\"place\": \"gap\", \"D\": \"D\"}",
                "events=[{\"at\": 1, \"set\": {\"D_M\": 3, \"leak\": 0}}]"));
    assertThat(scenario.kinetics().names()).startsWith("D", "D_M", "kon");
    assertThat(scenario.kinetics().scheme().pools())
        .extracting(Scheme.Pool::diffusion)
        .containsExactly(10.0, 0.0, 0.0, 0.0, 2.0, 10.0);
    assertThat(Scenarios.parse(ScenarioWriter.format(scenario), "copy", List.of()))
        .isEqualTo(scenario);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model.transitions[0].rate=konn | Did you mean \"kon\"",
        "model.transitions[0].to=X | Choose from: L, B, S, I",
        "model.transitions[0].to=L | another pool",
        "model.transitions[0].rate=D | diffusion coefficient",
        "model.pools.S.D=1 | only a pool in the gaps",
        "model.pools.C.place=cell | taken",
        "model.pools.B_left.place=cell | Rename",
        "model.pools.2x.place=cell | cannot be a name",
        "model.rates.spare=1 | no transition uses",
        "model.rates.D=1 | called D",
        "model.pools.L={\"place\": \"cell\"} | at least one",
        "model.receptors=5 | five-pool"
      })
  void explainsWhatIsWrong(String change, String cause) {
    assertThatThrownBy(() -> Scenarios.load("leaky-gaps", List.of(change)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
