package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.morphosim.analysis.internal.inference.fit.Specimens.TRUTH;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFiles;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class FitTest {
  private static final Scenario START = Specimens.with(TRUTH, Map.of("ko", 5e-4, "ki", 3e-4));

  /** Without recycling K₂ is ko, so the interval is the target's own. */
  @Test
  void aTargetsErrorIsCarriedThroughUnchanged() {
    Scenario start = Scenarios.load("two-pool", List.of("model.kr=0"));
    Estimate ko =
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
    assertThat(fit.parameters()).map(Estimate::identifiable).containsExactly(false, true, true);
    assertThat(new FitReport(fit).text(List.of()))
        .containsPattern("nu.*not determined +any value fits");
  }

  /** A steady profile fixes only λ, which D and kr can trade between them. */
  @Test
  void aProfileFixesOneRateButNotTwo() {
    double[] xs = Series.linear(0, 26, 40);
    Random random = new Random(1);

    double[] intensities =
        Series.map(Specimens.shape(TRUTH, xs), share -> 40 + 700 * share + random.nextGaussian());
    List<Evidence> profile =
        List.of(
            Evidence.profile(
                new Curve(
                    "profile",
                    List.of(),
                    List.of(new Trace("", xs, intensities, Optional.empty()))),
                TRUTH));
    Estimate alone = new Fit(TRUTH, List.of("D"), profile, List.of()).parameters().get(0);
    assertThat(alone.identifiable()).isTrue();
    assertThat(alone.value()).isCloseTo(20, within(alone.high() - alone.low()));
    assertThat(new Fit(TRUTH, List.of("D", "kr"), profile, List.of()).parameters())
        .noneMatch(Estimate::identifiable);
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
            .map(name -> Target.parse(name + "=" + Target.parse(name + "=1").quantity().of(TRUTH)))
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
    assertThat(new FitReport(fit).text(List.of())).contains("target is missed", "Free ki as well");
  }

  /** The file was made with ko = 4e-4, which lies beyond the first search from each start. */
  @ParameterizedTest
  @ValueSource(strings = {"2e-8", "1e-11", "50"})
  void aStartFarOffIsLeftBehind(String ko) {
    Scenario start = Scenarios.load("src/test/resources/fits/disc.json", List.of("model.ko=" + ko));
    Curve curve =
        FrapFile.read(LabFiles.with(Path.of("src/test/resources/fits/start-far-off.csv"), ""));
    Estimate found =
        new Fit(start, List.of("ko"), List.of(Evidence.frap(curve, start)), List.of())
            .parameters()
            .get(0);
    assertThat(found.identifiable()).isTrue();
    assertThat(found.value()).isCloseTo(3.99e-4, within(1e-6));
  }

  /** D and kr trade between them, so λ is determined where neither they nor D₂ are. */
  @Test
  void aDerivedQuantityHasAnIntervalOfItsOwn() {
    Fit fit =
        new Fit(TRUTH, List.of("D", "kr", "ko"), List.of(), List.of(Target.parse("lambda=12+-1")));
    assertThat(fit.parameters()).noneMatch(Estimate::identifiable);
    assertThat(fit.derived().get(Quantity.LAMBDA.ordinal()).low())
        .isCloseTo(12 - 1.96, within(0.1));
    assertThat(fit.derived().get(Quantity.LAMBDA.ordinal()).high())
        .isCloseTo(12 + 1.96, within(0.1));
    assertThat(fit.derived())
        .map(Estimate::identifiable)
        .containsExactly(false, false, true, false);
    assertThat(fit.regime(fit.study().conditions().get(0))).isEmpty();
  }

  /** The search passes rates so far apart that λ cannot be computed for them. */
  @Test
  void aDerivedQuantityThatCannotBeComputedIsNotDetermined() {
    Scenario start = Scenarios.load("two-pool", List.of("model.ko=1e-11"));
    Fit fit = new Fit(start, List.of("ko", "kr"), List.of(), List.of(Target.parse("K2=0+-1e-20")));
    assertThat(fit.derived().get(Quantity.LAMBDA.ordinal()).identifiable()).isFalse();
  }

  @Test
  void aQuantityThatNoFreeParameterChangesIsNotCalledDetermined() {
    Fit fit = new Fit(TRUTH, List.of("b"), List.of(noisyRecovery(0)), List.of());
    assertThat(fit.derived()).allMatch(Estimate::isFixed).noneMatch(Estimate::identifiable);
  }

  /** D₂ is nearly in proportion to kr here, whatever ko is. */
  @Test
  void anEstimateThatHangsOnAHeldRateSaysSo() {
    Fit fit = new Fit(START, List.of("ko", "ki"), List.of(noisyRecovery(0)), List.of());
    assertThat(new FitReport(fit).text(List.of()))
        .containsPattern("change in .*\\(kr\\), which was not fitted, moves .*D₂")
        .doesNotContainPattern("change in .*nu,");
  }

  @Test
  void aRealDppRecoveryIsFitted() {
    Scenario start = Scenarios.load("dpp-combined", List.of("tissue.from=-20", "tissue.to=20"));
    Evidence curve = Evidence.frap(FrapFile.read(LabFiles.outside("dpp_frap.csv", "")), start);
    assertThat(new Fit(start, List.of("ko", "ki", "b"), List.of(curve), List.of()).explained())
        .isGreaterThan(0.99);
  }

  private static Evidence noisyRecovery(int seed) {
    return Specimens.frapFile(1, () -> new Specimens(seed).recovery(0.01, 0));
  }
}
