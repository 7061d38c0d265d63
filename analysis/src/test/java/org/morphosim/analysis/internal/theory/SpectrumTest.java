package org.morphosim.analysis.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.sim.internal.scheme.Table;
import org.morphosim.sim.internal.scheme.Tables;
import tools.jackson.databind.JsonNode;

/** The general code against the paper's closed forms, with its misprints corrected. */
class SpectrumTest {
  private static final double A = 2;

  /** Rates spread over four decades. */
  static Stream<Map<String, Double>> randomRates() {
    Random random = new Random(1);
    return Stream.generate(
            () -> {
              Map<String, Double> rates = new TreeMap<>();
              Tables.FIVE_POOL
                  .parameters()
                  .forEach(name -> rates.put(name, Math.pow(10, 1 - 4 * random.nextDouble())));
              rates.put("ki", rates.get("ko") * random.nextDouble());
              return rates;
            })
        .limit(40);
  }

  private static Scheme scheme(
      Table table, Map<String, Double> rates, Map<String, Double> changes) {
    return new Model(table, rates).with(changes).scheme();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-11));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-pool",
        "five-pool-edge-source",
        "frap-transcytosis",
        "frap-slow-diffusion",
        "frap-fast-diffusion",
        "frap-combined"
      })
  void matchesTheReference(String name) {
    JsonNode expected = Json.parse(References.text("effective.json"), name).get(name);
    Scenario scenario = References.scenario(name);
    List<Mode> mobile = Spectrum.of(scenario).modes().stream().filter(Mode::mobile).toList();
    assertThat(mobile).hasSize(expected.get("K").size());
    for (int i = 0; i < mobile.size(); i++) {
      assertThat(mobile.get(i).rate())
          .isCloseTo(expected.get("K").get(i).asDouble(), withinPercentage(1e-6));
      assertClose(mobile.get(i).diffusion(), expected.get("D").get(i).asDouble());
    }
    assertClose(DecayLength.of(scenario).exact(), expected.get("lambda").asDouble());
    assertClose(DecayLength.of(scenario).approximate(), expected.get("lambdaApprox").asDouble());
  }

  @ParameterizedTest
  @MethodSource("randomRates")
  void twoPoolClosedForms(Map<String, Double> rates) {
    double d = rates.get("D");
    double k = rates.get("k");
    double kr = rates.get("kr");
    double ko = rates.get("ko");
    Scheme scheme = scheme(Tables.THREE_POOL, rates, Map.of());
    Spectrum spectrum = new Spectrum(scheme, A);
    double[] qs = {0, 0.5, 2, Math.PI};
    Complex[][] s = spectrum.dispersion(qs);
    for (int i = 0; i < qs.length; i++) {
      double bend = 1 - Math.cos(qs[i]);
      double centre = (k + kr + ko) / 2 + d / (A * A) * bend;
      double root =
          Math.sqrt(centre * centre - k * ko - 2 * bend * (k * kr / 4 + d / (A * A) * (kr + ko)));
      assertClose(s[0][i].getReal(), centre + root);
      assertClose(s[1][i].getReal(), centre - root);
      assertClose(s[2][i].getReal(), rates.get("k2"));
    }
    double fast = s[0][0].getReal();
    double slow = s[1][0].getReal();
    assertClose(
        spectrum.modes().get(0).diffusion(), (d * (k - slow) - A * A * k * kr / 4) / (fast - slow));
    assertClose(
        spectrum.slowMode().diffusion(), (d * (k - fast) - A * A * k * kr / 4) / (slow - fast));

    double recycling = kr / (4 * ko);
    double squared = recycling + d / (k * A * A) * (1 + kr / ko);
    DecayLength decay = DecayLength.of(scheme, A);
    assertClose(Math.cosh(A / decay.exact()) - 1, 1 / (2 * squared));
    assertClose(decay.approximate(), A * Math.sqrt(squared));
    assertClose(decay.recyclingShare(), recycling / squared);
  }

  @ParameterizedTest
  @MethodSource("randomRates")
  void limitsWithoutDiffusionAndWithoutRecycling(Map<String, Double> rates) {
    double k = rates.get("k");
    double kr = rates.get("kr");
    double ko = rates.get("ko");
    Scheme transcytosis = scheme(Tables.TWO_POOL, rates, Map.of("D", 0.0));
    assertClose(
        new Spectrum(transcytosis, A).slowMode().diffusion(),
        A * A * k * kr / 4 / Math.sqrt(Math.pow(k + ko + kr, 2) - 4 * k * ko));
    assertClose(DecayLength.of(transcytosis, A).approximate(), A / 2 * Math.sqrt(kr / ko));
    assertThat(DecayLength.of(transcytosis, A).regime()).isEqualTo("transcytosis");

    Scheme diffusion = scheme(Tables.TWO_POOL, rates, Map.of("kr", 0.0));
    Complex[][] atPi = new Spectrum(diffusion, A).dispersion(new double[] {Math.PI});
    assertClose(atPi[k > ko ? 0 : 1][0].getReal(), k + 4 * rates.get("D") / (A * A));
    assertClose(atPi[k > ko ? 1 : 0][0].getReal(), ko);
    assertClose(DecayLength.of(diffusion, A).approximate(), Math.sqrt(rates.get("D") / k));
  }

  @ParameterizedTest
  @MethodSource("randomRates")
  void fivePoolModesAndDecayLength(Map<String, Double> rates) {
    double kon = rates.get("kon");
    double koff = rates.get("koff");
    double k = rates.get("k");
    double kr = rates.get("kr");
    double ko = rates.get("ko");
    Scheme scheme = scheme(Tables.FIVE_POOL, rates, Map.of());
    Spectrum spectrum = new Spectrum(scheme, A);
    List<Mode> mobile = spectrum.modes().subList(0, 4);
    assertThat(mobile).anySatisfy(mode -> assertClose(mode.rate(), koff + k));
    assertClose(mobile.stream().mapToDouble(Mode::rate).sum(), kon + 2 * (koff + k) + kr + ko);
    assertClose(
        mobile.stream().mapToDouble(Mode::rate).reduce(1, (x, y) -> x * y)
            / (kon * k * ko * (koff + k)),
        1);
    assertClose(mobile.stream().mapToDouble(Mode::diffusion).sum(), rates.get("D"));

    // At steady state the faces can be eliminated, which leaves a two-pool model.
    Scheme reduced =
        scheme(
            Tables.TWO_POOL,
            rates,
            Map.of("k", kon * k / (koff + k), "kr", kr * koff / (koff + k)));
    double length = DecayLength.of(scheme, A).exact();
    assertClose(length, DecayLength.of(reduced, A).exact());
    assertThat(spectrum.mobileRatesAt(new Complex(A / length, 0)).get(3).norm()).isLessThan(1e-10);
  }

  @Test
  void branchesPassThroughACrossing() {
    Complex[][] rates =
        Spectrum.of(References.scenario("frap-slow-diffusion")).dispersion(new double[] {0, 1});
    assertThat(rates[0][1].getReal()).isEqualTo(2.5e-4);
    assertThat(rates[1][0].getReal()).isLessThan(2.5e-4);
    assertThat(rates[1][1].getReal()).isGreaterThan(2.5e-4);
  }

  @Test
  void degenerateModelsGetTheirLimits() {
    assertThat(Spectrum.of(References.scenario("equal-rates")).modes())
        .extracting(mode -> Math.round(1e9 * mode.diffusion()))
        .containsExactly(200_000_000L, 0L, 0L);
    Scenario immortal = References.scenario("two-pool", "model.ko=0");
    assertThat(Spectrum.of(immortal).slowMode().rate()).isZero();
    assertThat(DecayLength.of(immortal).exact()).isInfinite();
    assertThat(DecayLength.of(References.scenario("two-pool", "model.D=0", "model.kr=0")).exact())
        .isZero();
    assertClose(
        DecayLength.of(References.scenario("two-pool", "model.ko=0", "model.kr=0")).approximate(),
        Math.sqrt(10));
  }

  @ParameterizedTest
  @CsvSource({
    "dpp-fast-diffusion, model.kr=0.15, diffusion combined with transcytosis",
    "dpp-fast-diffusion, model.kr=1e-5, extracellular diffusion",
    "dpp-transcytosis, model.D=0.001, transcytosis",
    "dpp-transcytosis, model.D=0.1, diffusion combined with transcytosis",
    "five-pool, model.kr=0, extracellular diffusion",
    "five-pool, model.D=0, transcytosis"
  })
  void aRegimeIsPureOnlyIfTheOtherMechanismCanBeSwitchedOff(
      String preset, String change, String regime) {
    DecayLength decay = DecayLength.of(Scenarios.load(preset, List.of(change)));
    assertThat(decay.regime()).isEqualTo(regime);
    assertClose(
        decay.withoutDiffusion(),
        DecayLength.of(Scenarios.load(preset, List.of(change, "model.D=0"))).exact());
    assertClose(
        decay.withoutRecycling(),
        DecayLength.of(Scenarios.load(preset, List.of(change, "model.kr=0"))).exact());
  }

  @Test
  void aModeThatNoMoleculeReachesIsNotTheSlowOne() {
    Spectrum spectrum = Spectrum.of(References.scenario("carrier", "model.transitions[0].rate=0"));
    assertThat(spectrum.modes()).extracting(Mode::reached).containsExactly(true, false, true);
    assertClose(spectrum.slowMode().rate(), 0.1);
    assertClose(spectrum.slowMode().diffusion(), 1);
    assertClose(spectrum.slowRateAt(Complex.ZERO).getReal(), 0.1);
  }
}
