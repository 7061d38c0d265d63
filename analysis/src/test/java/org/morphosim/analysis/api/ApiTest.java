package org.morphosim.analysis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
  private static final Scenario SMALL =
      Scenario.load("two-pool").with("duration=100", "replicates=20");

  @TempDir Path folder;

  @Test
  void anEnsembleIsTheSameInMemoryAndFromItsFolder() {
    Ensemble ensemble = SMALL.run(Engine.LEAP, 1);
    SMALL.runInto(folder, Engine.LEAP);
    Ensemble stored = Ensemble.open(folder);
    assertThat(stored.scenario().toJson()).isEqualTo(SMALL.toJson());
    assertThat(stored.profiles().pools()).containsExactly("L", "S", "C");
    assertThat(stored.profiles().mean("C", 10)).containsExactly(ensemble.profiles().mean("C", 10));
    assertThat(stored.profiles().standardDeviation("L", 10))
        .containsExactly(ensemble.profiles().standardDeviation("L", 10));
    assertThat(ensemble.validate().verdict()).isEqualTo(Validation.Verdict.PASS);
    assertThat(ensemble.validate("source.nu=5.5").p()).isLessThan(1e-10);
  }

  @Test
  void theSolutionHasTheReferenceValues() {
    Solution solution = Scenario.load("dpp-combined").solve();
    assertThat(solution.effectiveDegradationRate()).isCloseTo(2.488e-4, withinPercentage(0.01));
    assertThat(solution.effectiveDiffusionCoefficient()).isCloseTo(0.1, withinPercentage(1));
    assertThat(solution.decayLength()).isCloseTo(21, withinPercentage(1));
    assertThat(solution.recovery()[0]).isCloseTo(0.16, within(1e-12));
    assertThat(solution.profiles().positions("L")).hasSize(102).startsWith(-131.3);
  }

  @Test
  void aFitMeetsItsTarget() {
    Fit fit = SMALL.fit(List.of("D"), List.of(Data.target("lambda=15")));
    assertThat(fit.scenario().solve().decayLength()).isCloseTo(15, within(1e-3));
    assertThat(fit.parameter("D").identifiable()).isTrue();
    assertThat(fit.derived("lambda").high()).isCloseTo(15 * 1.0196, within(0.02));
    assertThat(fit.adequate()).isEmpty();
  }

  @Test
  void badInputIsAnIllegalArgument() {
    assertThatThrownBy(() -> SMALL.with("model.k=-1"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("model.k");
    assertThatThrownBy(() -> SMALL.solve().profiles().mean("X", 0)).hasMessageContaining("L, S, C");
    assertThatThrownBy(() -> Data.frap(folder, Map.of("--time-units", "s")))
        .hasMessageContaining("Did you mean \"--time-unit\"");
  }

  /**
   * The library does not choose the locale, and these two have their own digits, commas and letter
   * i.
   */
  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG"})
  void noLocaleChangesAnyFile(String tag) {
    Scenario scenario =
        Scenario.load("dpp-combined")
            .with("duration=120", "replicates=2", "START=STEADY", "TISSUE.CELLSIZE=2.5");
    scenario.runInto(folder.resolve("plain"), Engine.LEAP);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      scenario.with("TISSUE.CELLSIZE=2.5").runInto(folder.resolve("local"), Engine.LEAP);
    } finally {
      Locale.setDefault(before);
    }
    for (String file :
        List.of(
            "scenario.json",
            "profiles.csv",
            "frap.csv",
            "precision.csv",
            "figures/profiles.png",
            "figures/kymograph.png")) {
      assertThat(folder.resolve("local").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("plain").resolve(file));
    }
  }
}
