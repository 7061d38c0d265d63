package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFiles;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class FitTest {
  /** A short tissue, so that hundreds of fits are quick. */
  private static final Scenario TRUTH =
      Scenarios.load(
          "dpp-combined",
          List.of(
              "tissue.from=-3",
              "tissue.to=12",
              "source.from=-3",
              "source.to=0",
              "events[0].bleach.from=1",
              "events[0].bleach.to=4",
              "model.ko=2e-3",
              "model.ki=1e-4"));

  private static final Scenario START =
      TRUTH.withKinetics(
          TRUTH.kinetics().after(new Action.SetRates(Map.of("ko", 5e-4, "ki", 3e-4))));
  private static final double[] TIMES = Series.linear(0, 7200, 31);

  /**
   * Of 100 intervals at 95%, fewer than 86 cover with chance 1.4e-4, so this test's false-alarm
   * rate is below 0.1%. Rates that are wrong by half must fall far short.
   */
  @Test
  void intervalsCoverTheTruthAndNotAWrongValue() {
    List<Fit> fits =
        IntStream.range(0, 100)
            .mapToObj(
                seed ->
                    new Fit(START, List.of("ko", "ki"), List.of(noisyRecovery(seed)), List.of()))
            .toList();
    assertThat(covering(fits, 1)).allMatch(count -> count >= 86);
    assertThat(covering(fits, 1.5)).allMatch(count -> count < 20);
  }

  /**
   * Each disc has a gain of its own, which residuals hardly show. Fewer than 31 of 40 cover with
   * chance 2e-5.
   */
  @ParameterizedTest
  @ValueSource(strings = {"columns", "files", "mean and error"})
  void intervalsAllowForDifferencesBetweenReplicates(String layout) {
    List<Fit> fits =
        IntStream.range(0, 40)
            .mapToObj(
                seed -> {
                  List<double[]> traces = noisyTraces(seed, 6, 0.005, 0.04);
                  Curve together = recovery(traces, Optional.empty()).curve();
                  List<Evidence> curves =
                      switch (layout) {
                        case "columns" -> List.of(recovery(traces, Optional.empty()));
                        case "files" ->
                            traces.stream()
                                .map(trace -> recovery(List.of(trace), Optional.empty()))
                                .toList();
                        default -> List.of(recovery(List.of(together.means()), together.errors()));
                      };
                  return new Fit(START, List.of("ko", "ki"), curves, List.of());
                })
            .toList();
    assertThat(covering(fits, 1)).allMatch(count -> count >= 31);
  }

  /** Without recycling K₂ is ko, so the interval is the target's own. */
  @Test
  void aTargetsErrorIsCarriedThroughUnchanged() {
    Scenario start = Scenarios.load("two-pool", List.of("model.kr=0"));
    Fit.Parameter ko =
        new Fit(start, List.of("ko"), List.of(), List.of(Target.parse("K2=0.01+-0.004")))
            .parameters()
            .get(0);
    assertThat(ko.low()).isCloseTo(0.00216, within(0.0003));
    assertThat(ko.high()).isCloseTo(0.01784, within(0.0003));
  }

  @Test
  void aCurveThatCouldBeFittedExactlyIsRefused() {
    Evidence brief =
        Evidence.profile(
            new Curve(
                "brief",
                List.of(),
                List.of(
                    new Trace(
                        "", new double[] {0, 10, 20}, new double[] {9, 5, 3}, Optional.empty()))),
            TRUTH);
    assertThatThrownBy(
            () -> new Fit(START, List.of("ko"), List.of(noisyRecovery(0), brief), List.of()))
        .hasMessageContaining("brief: too few points");
  }

  /** A recovery is a ratio, so ν drops out of it. */
  @Test
  void aParameterWithNoEffectIsFlagged() {
    Fit fit = new Fit(START, List.of("nu", "ko", "ki"), List.of(noisyRecovery(0)), List.of());
    assertThat(fit.parameters())
        .map(Fit.Parameter::identifiable)
        .containsExactly(false, true, true);
    assertThat(new FitReport(fit).table().toString())
        .containsPattern("nu.*not determined +any value fits");
  }

  /** A steady profile fixes only λ, which D and kr can trade between them. */
  @Test
  void aProfileFixesOneRateButNotTwo() {
    double[] xs = Series.linear(0, 30, 40);
    Random random = new Random(1);
    SteadyState steady = SteadyState.of(TRUTH).orElseThrow();
    double[] intensities =
        Series.map(
            xs, x -> 40 + 700 * steady.totalAt(x) / steady.totalAt(0) + random.nextGaussian());
    List<Evidence> profile =
        List.of(
            Evidence.profile(
                new Curve(
                    "profile",
                    List.of(),
                    List.of(new Trace("", xs, intensities, Optional.empty()))),
                TRUTH));
    Fit.Parameter alone = new Fit(TRUTH, List.of("D"), profile, List.of()).parameters().get(0);
    assertThat(alone.identifiable()).isTrue();
    assertThat(alone.value()).isCloseTo(20, within(alone.high() - alone.low()));
    assertThat(new Fit(TRUTH, List.of("D", "kr"), profile, List.of()).parameters())
        .noneMatch(Fit.Parameter::identifiable);
  }

  /** Only D/k matters here, so neither has an upper limit, however far the search reaches. */
  @Test
  void theEndOfTheSearchIsNotReportedAsALimit() {
    Target length = Target.parse("lambda=" + 3 * DecayLength.of(TRUTH).exact());
    assertThat(new Fit(TRUTH, List.of("D", "k"), List.of(), List.of(length)).parameters())
        .allMatch(each -> Double.isInfinite(each.high()));
  }

  @Test
  void targetsAloneGiveBackTheElementaryRates() {
    List<Target> targets =
        Stream.of("K2", "D2")
            .map(name -> Target.parse(name + "=" + Target.parse(name + "=1").of(TRUTH)))
            .toList();
    Scenario start =
        TRUTH.withKinetics(
            TRUTH.kinetics().after(new Action.SetRates(Map.of("ko", 3e-4, "kr", 0.02))));
    Kinetics found = new Fit(start, List.of("kr", "ko"), List.of(), targets).scenario().kinetics();
    assertThat(found.value("kr")).isCloseTo(2.4e-3, withinPercentage(0.01));
    assertThat(found.value("ko")).isCloseTo(2e-3, withinPercentage(0.01));
  }

  @Test
  void aTotalStopsAtItsPart() {
    Fit fit = new Fit(START, List.of("ko"), List.of(), List.of(Target.parse("K2=1e-5")));
    assertThat(fit.scenario().kinetics().value("ko")).isBetween(3e-4, 3.01e-4);
    assertThat(String.join(" ", new FitReport(fit).remarks()))
        .contains("target is missed", "Free ki as well");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dpp-combined", "dpp-fast-diffusion", "dpp-transcytosis"})
  void aRealDppRecoveryIsFitted(String preset) {
    Scenario start = Scenarios.load(preset, List.of());
    Evidence curve = Evidence.frap(FrapFile.read(LabFiles.outside("dpp_frap.csv", "")), start);
    assertThat(new Fit(start, List.of("ko", "ki", "b"), List.of(curve), List.of()).explained())
        .isGreaterThan(0.99);
  }

  @Test
  void theQuickRecoveryIsTheTimeCourse() {
    double[] delays = {0, 0.7, 31, 31, 900.5, 5000};
    TimeCourse course = new TimeCourse(TRUTH);
    SiteSum region = SiteSum.total(TRUTH.sites(), new Cells(1, 4));
    assertThat(TimeCourse.recovery(TRUTH, 0, delays))
        .containsExactly(
            Series.map(delays, time -> course.at(time).mean(region) / course.beforeBleach()),
            within(1e-6));
  }

  /** How many intervals of ko, and how many of ki, hold a multiple of the true value. */
  private static List<Long> covering(List<Fit> fits, double factor) {
    Predicate<Fit.Parameter> covers =
        each -> {
          double value = factor * TRUTH.kinetics().value(each.name());
          return each.low() <= value && value <= each.high();
        };
    return Stream.of(0, 1)
        .map(i -> fits.stream().map(fit -> fit.parameters().get(i)).filter(covers).count())
        .toList();
  }

  private static Evidence noisyRecovery(int seed) {
    return recovery(noisyTraces(seed, 1, 0.01, 0), Optional.empty());
  }

  private static Evidence recovery(List<double[]> traces, Optional<double[]> errors) {
    return Evidence.frap(
        new Curve(
            "simulated",
            List.of(),
            traces.stream().map(values -> new Trace("", TIMES, values, errors)).toList()),
        TRUTH);
  }

  private static List<double[]> noisyTraces(
      int seed, int replicates, double noise, double gainSpread) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] exact = TimeCourse.recovery(TRUTH, 0, TIMES);
    return Stream.generate(() -> random.nextGaussian(1, gainSpread))
        .limit(replicates)
        .map(gain -> Series.map(exact, value -> gain * value + noise * random.nextGaussian()))
        .toList();
  }
}
