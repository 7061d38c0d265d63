package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** The best parameters for a study, how well each is determined, and whether they fit. */
public final class Fit {
  private final FreeParameters free;
  private final List<String> unfinished;

  private final Intervals intervals;
  private final Adequacy adequacy;
  private final List<String> remedies;
  private final List<Sensitivity> sensitivities;
  private final List<Contribution> contributions;
  private final List<Suggestion> suggestions;
  private final Map<Subject, List<FittedCurve>> curves = new LinkedHashMap<>();

  /** Fits a study of one condition. */
  public Fit(Scenario start, List<String> names, List<Evidence> files, List<Target> targets) {
    this(Study.of(start, names, files, targets), Progress.SILENT);
  }

  /**
   * Fits the free parameters, starting from the scenarios' values and from others around them.
   *
   * @throws InputException if the request makes no sense
   */
  public Fit(Study study, Progress progress) {
    FreeParameters first = new FreeParameters(study);
    List<Replicates> sets = Replicates.of(study);
    sets.forEach(set -> requireEnough(set, first));
    List<Residuals> rough = Search.roughly(sets, study);
    progress.begin("Fitting", sets.size() + 2.0);
    Search search = Search.of(first, rough);
    progress.advance(1);
    free = search.parameters();
    unfinished = search.unfinished();
    List<double[]> found = Misfit.coordinates(search.optima());
    List<double[]> starts = new ArrayList<>(found);
    if (rough.size() > 1) {
      starts.addAll(Search.starts(free, free.start()));
    }
    List<SeparateFit> parts = SeparateFit.ofEach(sets, free, starts, progress);
    intervals = new Intervals(free, parts, rough.size() > 1 ? found : List.of(), progress);
    double[] best = intervals.best();
    for (SeparateFit part : parts) {
      part.replicates()
          .ifPresent(
              set ->
                  curves.put(part.subject(), set.fitted(scenario(set.experiment()).linearised())));
    }
    adequacy = Adequacy.of(free, parts, best);
    boolean rejected = !adequacy.failures().isEmpty();
    remedies = rejected ? new Remedies(free, sets).near(best, progress) : List.of();
    sensitivities =
        rejected ? List.of() : Sensitivity.of(free, parts, best, intervals.all(), progress);
    contributions = Contribution.of(free, parts, best, parameters());
    suggestions = Suggestion.of(free, parts, best, parameters());
    progress.end();
  }

  public Study study() {
    return free.study();
  }

  /** The starting scenario of a condition or an experiment, with the fitted values. */
  public Scenario scenario(Setup setup) {
    return free.scenario(setup, intervals.best());
  }

  /** That of the first condition. */
  public Scenario scenario() {
    return scenario(study().conditions().get(0));
  }

  public List<Estimate> parameters() {
    return intervals.parameters().stream().map(Intervals.Found::estimate).toList();
  }

  /** Each {@link Quantity} in order, condition after condition. */
  public List<Estimate> derived() {
    return intervals.derived().stream().map(Intervals.Found::estimate).toList();
  }

  public Estimate derived(Quantity quantity, Condition condition) {
    String name = FreeParameter.label(quantity.key(), condition.name());
    return derived().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  /**
   * How the conditions differ: the rates and then the derived quantities, condition after
   * condition.
   */
  public List<Ratio> ratios() {
    return intervals.ratios();
  }

  public Adequacy adequacy() {
    return adequacy;
  }

  /** The parameters that were not fitted and that some estimate hangs on. */
  public List<Sensitivity> sensitivities() {
    return sensitivities;
  }

  /** If the fit is inadequate, the parameters of which any one, if free too, makes it pass. */
  public List<String> remedies() {
    return remedies;
  }

  /** One for each experiment. */
  public List<Contribution> contributions() {
    return contributions;
  }

  /** The assays that would narrow the rates that are not determined, with the best first. */
  public List<Suggestion> suggestions() {
    return suggestions;
  }

  /**
   * The regime of transport, if the data determine it: the model is not rejected, λ is determined,
   * and every fit within the intervals has the same regime.
   */
  public Optional<String> regime(Condition condition) {
    if (!adequacy.failures().isEmpty() || !derived(Quantity.LAMBDA, condition).identifiable()) {
      return Optional.empty();
    }
    List<String> regimes =
        intervals.alternatives().stream()
            .map(point -> free.scenario(condition, point))
            .filter(other -> !Double.isNaN(Quantity.LAMBDA.of(other)))
            .map(other -> DecayLength.of(other).regime())
            .distinct()
            .toList();
    return regimes.size() == 1 ? Optional.of(regimes.get(0)) : Optional.empty();
  }

  /** R² of the curve that is fitted worst; NaN with targets alone. */
  public double explained() {
    return curves.values().stream()
        .flatMap(List::stream)
        .mapToDouble(FittedCurve::explained)
        .min()
        .orElse(Double.NaN);
  }

  /**
   * The files beside their fits, with those together that were taken as replicates of one another.
   */
  public Map<Subject, List<FittedCurve>> curves() {
    return curves;
  }

  /** The rates for which the fit was still getting better at the edge of the search. */
  public List<String> unfinished() {
    return unfinished;
  }

  public Likelihood likelihood(int index) {
    return intervals.parameters().get(index).profile().orElseThrow();
  }

  /** The rate that is not free and that a parameter's interval runs up against, if there is one. */
  public Optional<String> heldBy(int index) {
    Estimate own = parameters().get(index);
    return free.limits()
        .heldBy(index, Math.log(own.low()))
        .or(() -> free.limits().heldBy(index, Math.log(own.high())));
  }

  private static void requireEnough(Replicates set, FreeParameters parameters) {
    set.tooShortFor(parameters)
        .ifPresent(
            file -> {
              throw new InputException(
                  file.curve().name()
                      + ": too few points to tell its noise with "
                      + Words.count(parameters.in(set.experiment()).size(), "free parameter")
                      + ". Free fewer, or leave it out.");
            });
  }
}
