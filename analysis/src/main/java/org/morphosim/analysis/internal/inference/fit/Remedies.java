package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.sim.internal.input.InputException;

/** Looks for a parameter that was held, and that makes an inadequate model fit once it is free. */
record Remedies(FreeParameters parameters, List<Replicates> experiments, List<Target> targets) {
  /** Tries each by itself, starting from the best fit. */
  List<String> near(double[] best) {
    List<String> held = parameters.held();
    List<Boolean> mends =
        Workers.map(held, name -> parameters.with(name, best).filter(this::passes).isPresent());
    return IntStream.range(0, held.size()).filter(mends::get).mapToObj(held::get).toList();
  }

  private boolean passes(FreeParameters more) {
    if (experiments.stream()
        .flatMap(each -> each.files().stream())
        .anyMatch(file -> file.freedom(more.count()) < 1)) {
      return false;
    }
    List<double[]> starts = List.of(more.start());
    try {
      List<SeparateFit> parts = SeparateFit.ofEach(experiments, targets, more, starts);
      double[] found = Misfit.lowest(SeparateFit.jointOptima(more, parts, starts)).coordinates();
      return Adequacy.of(more, parts, found).failures().isEmpty();
    } catch (InputException ratesTooFarApart) {
      return false;
    }
  }
}
