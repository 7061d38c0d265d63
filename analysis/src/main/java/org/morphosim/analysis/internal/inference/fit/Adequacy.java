package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether the model accounts for the evidence: each experiment and target alone, and each against
 * the rest. The tests share one false-alarm rate between them.
 */
public record Adequacy(List<Check> checks) {
  /** The most often that a right model is called inadequate. */
  public static final double FALSE_ALARMS = 0.01;

  /** Evidence constrains a direction if a factor of e there moves it by this many errors. */
  private static final double CONSTRAINS = 0.1;

  /**
   * One test.
   *
   * @param against the evidence that the subject must agree with; empty for the subject alone
   * @param misses where the fit to all the evidence misses the curves in question the most
   */
  public record Check(Subject subject, List<Subject> against, LackOfFit result, List<Miss> misses) {
    /**
     * Whether a failure lies with an experiment. Against several others, it lies with the subject.
     */
    boolean concerns(Experiment experiment) {
      return subject.experiment() == experiment
          || (against.size() == 1 && against.get(0).experiment() == experiment);
    }
  }

  /** A part, and others that the same parameters must fit. */
  private record Pairing(SeparateFit one, List<SeparateFit> rest) {}

  /** Tests the parts of a fit whose best parameters are known. */
  static Adequacy of(FreeParameters parameters, List<SeparateFit> parts, double[] best) {
    List<Pairing> pairings = new ArrayList<>();
    Misfit joint = SeparateFit.together(parameters, parts);
    for (SeparateFit part : parts) {
      Misfit linked = joint.around(parameters.in(part.residuals().setups()));
      List<SeparateFit> rest =
          parts.stream()
              .filter(other -> !other.equals(part) && linked.has(other.residuals()))
              .toList();
      if (rest.size() > 1
          || (rest.size() == 1 && parts.indexOf(rest.get(0)) > parts.indexOf(part))) {
        pairings.add(new Pairing(part, rest));
      }
    }
    // Any two traces would pass as replicates, so these must agree within their own noise.
    for (SeparateFit part : parts) {
      Subject own = part.subject();
      if (own.files().size() == 2) {
        List<double[]> starts = Search.starts(parameters, best);
        List<SeparateFit> both =
            own.files().stream()
                .map(
                    file ->
                        SeparateFit.of(
                            Replicates.of(own.experiment(), List.of(file)), parameters, starts))
                .toList();
        pairings.add(new Pairing(both.get(0), both.subList(1, 2)));
      }
    }
    long tests =
        pairings.size() + parts.stream().filter(part -> !(part.noise() instanceof Drift)).count();
    double chance = FALSE_ALARMS / (double) Math.max(1, tests);
    List<Check> checks = new ArrayList<>();
    for (SeparateFit part : parts) {
      checks.add(
          new Check(
              part.subject(),
              List.of(),
              part.noise().test(chance),
              misses(List.of(part), parameters, best)));
    }
    for (Pairing pairing : pairings) {
      List<SeparateFit> all = Stream.concat(Stream.of(pairing.one), pairing.rest.stream()).toList();
      checks.add(
          new Check(
              pairing.one.subject(),
              pairing.rest.stream().map(SeparateFit::subject).toList(),
              conflict(parameters, all, best, chance),
              misses(all.size() == 2 ? all : all.subList(0, 1), parameters, best)));
    }
    return new Adequacy(checks);
  }

  /** The tests of one experiment. */
  public Adequacy of(Experiment experiment) {
    return new Adequacy(checks.stream().filter(check -> check.concerns(experiment)).toList());
  }

  /**
   * False if any test fails. True if none does, every curve could be tested alone, and something
   * was tested. Otherwise the data cannot tell.
   */
  public Optional<Boolean> adequate() {
    if (!failures().isEmpty()) {
      return Optional.of(false);
    }
    return untested().isEmpty() && checks.stream().anyMatch(check -> check.result.telling())
        ? Optional.of(true)
        : Optional.empty();
  }

  /**
   * The failed tests: those of evidence alone and then the conflicts, each with the worst first.
   */
  public List<Check> failures() {
    return checks.stream()
        .filter(check -> check.result.failed())
        .sorted(
            Comparator.comparing((Check check) -> !check.against.isEmpty())
                .thenComparingDouble(check -> -check.result.excess()))
        .toList();
  }

  /** The worst misses of curves that fail no test, and yet plainly stray from the fit. */
  public List<Miss> suspects() {
    return checks.stream()
        .filter(check -> check.result.suspect() && !check.result.failed())
        .flatMap(check -> check.misses.stream())
        .toList();
  }

  /** The files that cannot tell, by themselves, whether the model fits them. */
  public List<Subject> untested() {
    return checks.stream()
        .filter(check -> check.against.isEmpty() && check.result.adequate().isEmpty())
        .map(Check::subject)
        .filter(subject -> !subject.files().isEmpty())
        .toList();
  }

  /**
   * Tests how much the cost falls if the first part may have parameters of its own. The fall is
   * judged by the noise in the direction in which the fits differ. The data choose that direction,
   * so it is allowed a square for each that both sides constrain, as in Scheffé's method.
   */
  private static LackOfFit conflict(
      FreeParameters parameters, List<SeparateFit> all, double[] best, double chance) {
    Misfit joint = SeparateFit.together(parameters, all);
    double[] together = joint.descend(best).coordinates();
    List<double[]> apart = new ArrayList<>();
    int squares = -constrained(joint, together);
    for (List<SeparateFit> side : List.of(all.subList(0, 1), all.subList(1, all.size()))) {
      Misfit misfit = SeparateFit.together(parameters, side);
      double[] own =
          Misfit.lowest(SeparateFit.jointOptima(parameters, side, List.of(together))).coordinates();
      apart.addAll(misfit.evaluate(own, null).byPart());
      squares += Math.max(constrained(misfit, own), constrained(misfit, together));
    }
    List<double[]> shared = joint.evaluate(together, null).byPart();
    double fall =
        Vectors.squares(Vectors.join(shared, part -> part))
            - Vectors.squares(Vectors.join(apart, part -> part));
    List<double[]> changes =
        IntStream.range(0, all.size())
            .mapToObj(i -> Vectors.minus(shared.get(i), apart.get(i)))
            .toList();
    double limit = SeparateFit.inflation(all, changes, chance).limit(Math.max(1, squares), chance);
    return new LackOfFit(Math.max(0, fall) / limit, squares > 0, false);
  }

  private static int constrained(Misfit misfit, double[] point) {
    return Vectors.span(misfit.slopes(point), CONSTRAINS).size();
  }

  private static List<Miss> misses(
      List<SeparateFit> parts, FreeParameters parameters, double[] best) {
    return parts.stream()
        .flatMap(part -> part.replicates().stream())
        .map(set -> set.worstMiss(parameters.scenario(set.experiment(), best).linearised()))
        .toList();
  }
}
