package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class SignalTest {
  private static final double[] TIMES = {0, 0.7, 31, 31, 599, 600, 900.5, 1200, 5000};

  private static final String EVENTS =
      "events=[{'at': 600, 'bleach': {'from': 3, 'to': 5, 'b': 0.2}}, {'at': 900, 'set': {'k':"
          + " 0.01}}, {'at': 1000, 'convert': {'from': 1, 'to': 4, 'p': 0.8}}]";

  private static Scenario load(String preset, String... changes) {
    return Scenarios.load(preset, Stream.of(changes).map(text -> text.replace('\'', '"')).toList())
        .linearised();
  }

  private static Curve blank(double... xs) {
    return new Curve(
        "blank", List.of(), List.of(new Trace("", xs, Series.map(xs, x -> 1), Optional.empty())));
  }

  private static double[] uptake(Scenario scenario, Region region) {
    double[] dye = new Signal.Dye(region).at(scenario, TIMES);
    return Series.map(dye, value -> value / dye[0]);
  }

  /** The formula of Romanova-Michaelides et al. (2022). */
  private static double[] published(double kN, double kr, double ko) {
    double p = kr + ko;
    return Series.map(TIMES, t -> 1 + kN * ko / p * t - kN * kr / (p * p) * Math.expm1(-p * t));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"clones=[]", "clones=[{'region': {'cells': [7, 8]}, 'set': {'kr': 0.02}}]"})
  void recoveriesAndTimeCoursesAreTheTheoryAtEachTime(String clones) {
    Scenario scenario = load("dpp-combined", "duration=5000", EVENTS, clones);
    Readout readout = new Readout("", List.of("S"), new Cells(2, 7));
    SiteSum sum = SiteSum.of(readout, scenario.sites(), scenario.kinetics().scheme());
    TimeCourse course = new TimeCourse(scenario);
    double before = course.at(0).mean(sum);
    assertThat(
            Evidence.timeCourse(blank(TIMES), scenario, readout, false)
                .signal()
                .at(scenario, TIMES))
        .containsExactly(
            Series.map(TIMES, time -> course.at(time).mean(sum) / before), within(1e-6));

    TimeCourse again = new TimeCourse(scenario);
    SiteSum bleached = SiteSum.total(scenario.sites(), new Cells(3, 5));
    assertThat(Evidence.frap(blank(TIMES), scenario).signal().at(scenario, TIMES))
        .containsExactly(
            Series.map(TIMES, time -> again.at(600 + time).mean(bleached) / again.beforeBleach()),
            within(1e-6));
  }

  @Test
  void aRecoveryInASheetIsTheTheoryAtEachTime() {
    Scenario scenario =
        load(
            "clone-diffusion",
            "start=steady",
            "events=[{'at': 0, 'bleach': {'region': {'centre': [12, 30], 'radius': 5}, 'b':"
                + " 0.2}}]");
    TimeCourse course = new TimeCourse(scenario);
    SiteSum bleached =
        SiteSum.total(scenario.sites(), scenario.firstBleach().orElseThrow().region());
    assertThat(TimeCourse.recovery(scenario, 0, TIMES))
        .containsExactly(
            Series.map(TIMES, time -> course.at(time).mean(bleached) / course.beforeBleach()),
            within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"two-pool, model.D=3", "dpp-combined, model.ki=1e-4", "dpp-combined, model.k2=0"})
  void uptakeIsThePublishedFormula(String preset, String change) {
    Scenario scenario = load(preset, "start=empty", change);
    Kinetics rates = scenario.kinetics();
    double[] expected = published(rates.value("k"), rates.value("kr"), rates.value("ko"));
    for (Region region : List.of(scenario.tissue().everywhere(), new Cells(2, 4))) {
      double[] found = uptake(scenario, region);
      assertThat(Series.zip(found, expected, (x, y) -> x / y))
          .containsOnly(new double[] {1}, within(1e-4));
    }
  }

  /** Of the molecules outside, only the bound share kon/(kon + koff) is taken up. */
  @Test
  void uptakeWithReceptorsCountsFreeMoleculesAsOutside() {
    Scenario scenario = load("five-pool");
    Kinetics rates = scenario.kinetics();
    double leaving = rates.value("k") * rates.value("ko") / (rates.value("kr") + rates.value("ko"));
    double bound = rates.value("kon") / (rates.value("kon") + rates.value("koff") + leaving);
    double[] expected = published(rates.value("k") * bound, rates.value("kr"), rates.value("ko"));
    assertThat(
            Series.zip(uptake(scenario, scenario.tissue().everywhere()), expected, (x, y) -> x / y))
        .containsOnly(new double[] {1}, within(1e-4));
  }

  @Test
  void uptakeInsideACloneHasTheClonesRates() {
    Scenario scenario =
        load("dpp-combined", "clones=[{'region': {'cells': [7, 8, 9]}, 'set': {'kr': 0.02}}]");
    assertThat(
            Series.zip(
                uptake(scenario, new Cells(7, 9)), published(0.5, 0.02, 2.5e-4), (x, y) -> x / y))
        .containsOnly(new double[] {1}, within(1e-4));
  }

  /** Far from the source and the end, a sheet's profile falls with the λ of its lattice. */
  @Test
  void aSheetsProfileFallsWithItsDecayLength() {
    Scenario scenario = load("clone-transcytosis", "clones=[]", "model.kr=1e-3");
    double[] shape = Specimens.shape(scenario, new double[] {15.6, 18.2, 20.8});
    assertThat(-5.2 / Math.log(shape[2]))
        .isCloseTo(DecayLength.of(scenario).exact(), withinPercentage(0.5));
  }

  @Test
  void intensitiesAreNotTakenForShares() {
    Scenario scenario = load("dpp-combined");
    Curve raw =
        new Curve(
            "raw",
            List.of(),
            List.of(new Trace("", TIMES, Series.map(TIMES, t -> 300 + t), Optional.empty())));
    assertThatThrownBy(
            () -> Evidence.timeCourse(raw, scenario, Readout.ofEverything(scenario), false))
        .hasMessageContainingAll("starts at 300", "\"scale\": \"free\"");
  }
}
