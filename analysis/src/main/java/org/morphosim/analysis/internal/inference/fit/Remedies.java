package org.morphosim.analysis.internal.inference.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.sim.internal.input.InputException;

/** Looks for one more free parameter that makes an inadequate model fit. */
record Remedies(FreeParameters parameters, List<Replicates> sets) {
  /**
   * Tries each that is held, and each that a condition could have of its own, from the best fit.
   */
  List<String> near(double[] best, Progress progress) {
    Map<String, FreeParameter> byLabel = new LinkedHashMap<>();
    Stream.concat(parameters.held().stream(), parameters.notOwned().stream())
        .forEach(each -> byLabel.putIfAbsent(each.label(), each));
    List<FreeParameter> candidates = List.copyOf(byLabel.values());
    List<Boolean> mends =
        Workers.map(
            candidates,
            more -> parameters.with(more, best).filter(this::passes).isPresent(),
            "Looking for a remedy",
            progress);
    return IntStream.range(0, candidates.size())
        .filter(mends::get)
        .mapToObj(i -> candidates.get(i).label())
        .toList();
  }

  private boolean passes(FreeParameters more) {
    if (sets.stream().anyMatch(set -> set.tooShortFor(more).isPresent())) {
      return false;
    }
    List<double[]> starts = List.of(more.start());
    try {
      List<SeparateFit> parts = SeparateFit.ofEach(sets, more, starts, Progress.SILENT);
      double[] found = Misfit.lowest(SeparateFit.jointOptima(more, parts, starts)).coordinates();
      return Adequacy.of(more, parts, found).failures().isEmpty();
    } catch (InputException ratesTooFarApart) {
      return false;
    }
  }
}
