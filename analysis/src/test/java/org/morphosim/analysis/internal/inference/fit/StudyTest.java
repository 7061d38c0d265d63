package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.inference.compare.Assay;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class StudyTest {
  private static final StudyDesign DESIGN = StudyDesign.UPTAKE;

  private static Fit fit(Study study) {
    return new Fit(study, Progress.SILENT);
  }

  /** Eight noisy recoveries of one scenario, to be fitted from another. */
  private static List<Evidence> recoveries(Scenario truth, Scenario start, int seed) {
    Specimens draw = new Specimens(seed);
    return List.of(
        Evidence.frap(Specimens.curve(8, () -> draw.recovery(truth, 1, 0.005, 0)), start));
  }

  private static Experiment.Data data(List<Evidence> files) {
    return new Experiment.Data(files, List.of(), false);
  }

  /**
   * With independent errors, the ratio's is their sum in quadrature, and its p follows from that.
   */
  @Test
  void aRatioOfTwoTargetsHasTheTextbookIntervalAndTest() {
    Scenario start = Scenarios.load("two-pool", List.of("model.kr=0"));
    Ratio ratio =
        fit(twoTargets(start, List.of(), "K2=0.01+-0.001", "K2=0.0125+-0.001")).ratios().get(0);
    assertThat(ratio.estimate().value()).isCloseTo(1.25, within(1e-3));
    assertThat(ratio.p()).isCloseTo(0.0771, within(1e-3));
    assertThat(ratio.differs()).isFalse();
    // Fieller's limits solve (12.5 − 10r)² = 1.96²·(1 + r²).
    assertThat(ratio.estimate().low()).isCloseTo(0.976, within(0.01));
    assertThat(ratio.estimate().high()).isCloseTo(1.624, within(0.02));
  }

  @Test
  void aRateThatIsWronglySharedIsRejectedAndNamed() {
    Fit fit = fit(DESIGN.study(0, List.of("k", "kr", "ko"), List.of()));
    assertThat(fit.adequacy().adequate()).contains(false);
    assertThat(fit.remedies()).contains("kr[mutant]");
    assertThat(new FitReport(fit).text(List.of()))
        .startsWith("The files disagree")
        .contains("do not quote any of this");
  }

  @Test
  @Tag("slow")
  void theResultDoesNotHangOnTheThreads() {
    Supplier<List<Object>> result =
        () -> {
          Fit fit = fit(StudyDesign.FEW_DISCS.study(0));
          return List.of(
              fit.parameters(),
              fit.derived(),
              fit.ratios().stream().map(each -> List.of(each.estimate(), each.p())).toList());
        };
    assertThat(Workers.limitedTo(5, result)).isEqualTo(Workers.limitedTo(1, result));
  }

  @Test
  void aDecayLengthFromUptakeIsSaidToRestOnTheAssumedDiffusion() {
    assertThat(new FitReport(fit(DESIGN.study(0))).text(List.of()))
        .containsPattern("No experiment sees diffusion \\(D\\), .*λ\\[mutant]");
  }

  @Test
  void aRateThatUptakeCannotSeeIsRefused() {
    assertThatThrownBy(DESIGN.study(0, List.of("D"), List.of("kr"))::checked)
        .hasMessageContainingAll(
            "D is free, but no experiment can see it", "control uptake, mutant uptake");
  }

  @Test
  void eachExperimentHasItsOwnBleachDepthAndIsNeededForIt() {
    Scenario start = Specimens.with(Specimens.TRUTH, Map.of("ko", 5e-4));
    Scenario shallow = ScenarioParameters.with(Specimens.TRUTH, Map.of("b", 0.5));
    Condition only = new Condition("", start, List.of());
    Fit fit =
        fit(
            new Study(
                "",
                List.of("ko"),
                List.of(only),
                List.of(
                    new Experiment(
                        "deep",
                        only,
                        start,
                        List.of("b"),
                        data(recoveries(Specimens.TRUTH, start, 1))),
                    new Experiment(
                        "shallow",
                        only,
                        start,
                        List.of("b"),
                        data(recoveries(shallow, start, 2))))));
    assertThat(fit.parameters()).map(Estimate::name).containsExactly("ko", "b[deep]", "b[shallow]");
    assertThat(fit.parameters().stream().mapToDouble(Estimate::value).skip(1).toArray())
        .containsExactly(new double[] {0.16, 0.5}, within(0.01));
    assertThat(fit.contributions().get(0).widening())
        .containsEntry("b[deep]", Double.POSITIVE_INFINITY)
        .containsKey("ko");
    assertThat(fit.contributions().get(1).widening().get("b[shallow]")).isInfinite();
  }

  @Test
  void aSharedPartStaysBelowTheTotalOfEveryCondition() {
    Scenario start = Specimens.with(Specimens.TRUTH, Map.of("kr", 0.0));
    Fit fit = fit(twoTargets(start, List.of("ki"), "K2=1e-3", "K2=2e-5"));
    assertThat(fit.parameters().get(2).value()).isCloseTo(2e-5, withinPercentage(0.1));
    assertThat(fit.parameters().get(0).high()).isCloseTo(2.04e-5, withinPercentage(1));
  }

  @Test
  void aClonesOwnRateIsFitted() {
    Function<Double, Scenario> cloned =
        rate ->
            Specimens.TRUTH.withKinetics(
                Specimens.TRUTH
                    .kinetics()
                    .withClones(List.of(new Clone("", new Cells(1, 4), Map.of("ko", rate)))));
    Scenario start = cloned.apply(1e-3);
    Fit fit =
        new Fit(
            start,
            List.of("clones[0].set.ko"),
            recoveries(cloned.apply(6e-3), start, 1),
            List.of());
    assertThat(fit.parameters().get(0).value()).isCloseTo(6e-3, withinPercentage(5));
    assertThat(fit.scenario().kinetics().clones().get(0).values())
        .containsEntry("ko", fit.parameters().get(0).value());
    assertThat(fit.scenario().kinetics().value("ko")).isEqualTo(2e-3);
  }

  /** λ leaves k open against D. Uptake measures k, and another profile would only repeat λ. */
  @Test
  void theAssayThatSeesAnOpenRateIsSuggestedAndThenDeterminesIt() {
    Scenario truth = StudyDesign.CONTROL;
    List<Target> length = List.of(new Target(Quantity.LAMBDA, Quantity.LAMBDA.of(truth), 0.2));
    Fit open = new Fit(truth, List.of("D", "k"), List.of(), length);
    assertThat(open.parameters()).noneMatch(Estimate::identifiable);
    assertThat(open.suggestions())
        .filteredOn(each -> each.assay() == Assay.UPTAKE)
        .singleElement()
        .satisfies(each -> assertThat(each.determined()).containsExactly("D", "k"));
    assertThat(open.suggestions())
        .noneMatch(each -> each.assay() == Assay.STEADY_PROFILE && !each.determined().isEmpty());

    Specimens draw = new Specimens(1);
    Evidence uptake =
        Evidence.uptake(
            Specimens.curve(10, () -> draw.uptake(truth)), truth, truth.tissue().everywhere());
    Fit closed = new Fit(truth, List.of("D", "k"), List.of(uptake), length);
    assertThat(closed.parameters()).allMatch(Estimate::identifiable);
    assertThat(closed.suggestions()).isEmpty();
  }

  /** Two conditions with a ko and a target of their own. */
  private static Study twoTargets(
      Scenario start, List<String> shared, String first, String second) {
    List<Experiment> experiments =
        Stream.of(first, second)
            .map(
                target ->
                    new Experiment(
                        target,
                        new Condition(target, start, List.of("ko")),
                        start,
                        List.of(),
                        new Experiment.Data(List.of(), List.of(Target.parse(target)), false)))
            .toList();
    return new Study(
        "", shared, experiments.stream().map(Experiment::condition).toList(), experiments);
  }
}
