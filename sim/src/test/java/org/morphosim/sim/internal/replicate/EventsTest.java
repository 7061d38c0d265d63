package org.morphosim.sim.internal.replicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;

/** What must hold exactly, on every engine. */
class EventsTest {
  private static final String RELEASE = "\"release\": {\"pool\": \"S\", \"n\": 0, \"count\": 100}";
  private static final String BLEACH = "\"bleach\": {\"from\": -3, \"to\": 3, \"b\": 0}";

  private static String events(String... bodies) {
    return "events=[{" + String.join("}, {", bodies) + "}]";
  }

  @ParameterizedTest
  @EnumSource
  void anEventOffTheGridFiresOnce(EngineKind engine) {
    Scenario scenario =
        Runs.small("source.nu=0", "model.ko=0", "duration=7", events("\"at\": 3.3, " + RELEASE));
    assertThat(Runs.totals(scenario, engine)).containsExactly(0, 0, 100, 100, 100);
  }

  @ParameterizedTest
  @EnumSource
  void eventsApplyInFileOrderAndBeforeTheSample(EngineKind engine) {
    Scenario scenario =
        Runs.small(
            "source.nu=0",
            "model.ko=0",
            "duration=1.2",
            "sampleEvery=0.3",
            events(
                "\"at\": 0, " + RELEASE,
                "\"at\": 0.9, " + RELEASE,
                "\"at\": 0.9, " + BLEACH,
                "\"at\": 1.2, " + BLEACH,
                "\"at\": 1.2, " + RELEASE));
    assertThat(Runs.totals(scenario, engine)).containsExactly(100, 100, 100, 0, 100);
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyTissueWaitsForALateSource(EngineKind engine) {
    long[] totals =
        Runs.totals(Runs.small("source.nu=0", events("\"at\": 17, \"set\": {\"nu\": 50}")), engine);
    assertThat(Arrays.copyOf(totals, 9)).containsOnly(0);
    assertThat(totals[10]).isGreaterThan(totals[9]).isGreaterThan(500);
  }

  @ParameterizedTest
  @EnumSource
  void newRatesApplyAtOnce(EngineKind engine) {
    long[][] frozen =
        Runs.samples(
            Runs.small(
                events(
                    "\"at\": 10, \"set\": {\"nu\": 0, \"D\": 0, \"k\": 0, \"kr\": 0, \"ko\": 0}")),
            engine);
    assertThat(frozen[10]).isEqualTo(frozen[5]).isNotEqualTo(frozen[4]);
    Scenario killed =
        Runs.small(
            "source.nu=0",
            "model.kr=0",
            "model.ko=1e-9",
            events("\"at\": 0, " + RELEASE, "\"at\": 9.99, \"set\": {\"ko\": 1e6}"));
    assertThat(Runs.totals(killed, engine))
        .containsExactly(100, 100, 100, 100, 100, 0, 0, 0, 0, 0, 0);
  }

  @ParameterizedTest
  @EnumSource
  void decaysToExtinctionWithRatesTwelveDecadesApart(EngineKind engine) {
    Scenario scenario =
        Runs.small(
            "source.nu=0",
            "model.k=1e6",
            "model.kr=1e-6",
            "model.ko=1e-6",
            "duration=4e7",
            "sampleEvery=1e6",
            events("\"at\": 0, " + RELEASE));
    long[] totals = Runs.totals(scenario, engine);
    // 100/e are left after one lifetime; this range misses once in a million.
    assertThat(totals[1]).isBetween(14L, 62L);
    assertThat(totals[40]).isZero();
  }
}
