package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * One set of replicates or one target, fitted by itself. That settles its noise, and its weight
 * beside the others, once and for all.
 *
 * @param replicates with their final weights; empty for a target
 * @param residuals scaled so that their sum of squares is about a χ², correlations allowed for
 * @param scale what the residuals that the noise describes were divided by
 */
record SeparateFit(
    Subject subject,
    Optional<Replicates> replicates,
    Residuals residuals,
    Noise noise,
    double scale,
    List<double[]> optima) {

  static List<SeparateFit> ofEach(
      List<Replicates> sets, FreeParameters parameters, List<double[]> starts, Progress progress) {
    List<SeparateFit> parts = new ArrayList<>();
    for (Replicates set : sets) {
      parts.add(of(set, parameters, starts));
      progress.advance(1);
    }
    for (Experiment experiment : parameters.study().experiments()) {
      experiment.targets().forEach(target -> parts.add(of(experiment, target, parameters, starts)));
    }
    return parts;
  }

  static SeparateFit of(Replicates first, FreeParameters parameters, List<double[]> starts) {
    Function<List<Misfit.Point>, Scenario> fitted =
        found ->
            parameters
                .scenario(first.experiment(), Misfit.lowest(found).coordinates())
                .linearised();
    List<Misfit.Point> rough = new Misfit(parameters, List.of(first.over(1))).optima(starts);
    Replicates weighted = first.reweighted(fitted.apply(rough));
    Misfit misfit = new Misfit(parameters, List.of(weighted.over(1)));
    List<Misfit.Point> optima = misfit.optima(Misfit.coordinates(rough));
    List<double[]> slopes = misfit.slopes(Misfit.lowest(optima).coordinates());
    Noise noise = weighted.noise(fitted.apply(optima), slopes);
    double chance = ConfidenceRegion.CHANCE;
    double logVariance =
        Vectors.span(slopes, 0.5).stream()
            .mapToDouble(
                direction ->
                    Math.log(
                        noise.along(direction, chance).limit(1, chance)
                            / Variance.known(1).limit(1, chance)))
            .average()
            .orElse(0);
    double scale = Math.exp(Math.max(0, logVariance) / 2);
    return new SeparateFit(
        new Subject(first.experiment(), first.files(), List.of()),
        Optional.of(weighted),
        weighted.over(scale),
        noise,
        scale,
        Misfit.coordinates(optima));
  }

  private static SeparateFit of(
      Experiment experiment, Target target, FreeParameters parameters, List<double[]> starts) {
    Residuals residual = target.residuals(experiment);
    List<Misfit.Point> rough =
        new Misfit(parameters, List.of(target.softResiduals(experiment))).optima(starts);
    Misfit.Point best =
        new Misfit(parameters, List.of(residual)).descend(Misfit.lowest(rough).coordinates());
    return new SeparateFit(
        new Subject(experiment, List.of(), List.of(target)),
        Optional.empty(),
        residual,
        new Noise.Known(best.cost()),
        1,
        List.of(best.coordinates()));
  }

  /** The misfit of several together. */
  static Misfit together(FreeParameters parameters, List<SeparateFit> parts) {
    return new Misfit(parameters, parts.stream().map(SeparateFit::residuals).toList());
  }

  /** The optima of several together, downhill from some points and from each one's own optima. */
  static List<Misfit.Point> jointOptima(
      FreeParameters parameters, List<SeparateFit> parts, List<double[]> starts) {
    return together(parameters, parts)
        .optima(
            Stream.concat(starts.stream(), parts.stream().flatMap(part -> part.optima.stream()))
                .toList());
  }

  /**
   * The variance that chance gives to the square root of a difference in cost between two fits. It
   * is one for independent errors that the weights describe, and more where errors are shared in
   * the way that the two fits differ.
   *
   * @param changes for each part, the difference between its residuals in the two fits
   */
  static Variance inflation(List<SeparateFit> parts, List<double[]> changes, double chance) {
    double length = changes.stream().mapToDouble(Vectors::squares).sum();
    Variance sum = Variance.known(0);
    for (int i = 0; i < parts.size() && length > 0; i++) {
      SeparateFit part = parts.get(i);
      double[] direction = Series.map(changes.get(i), change -> change / Math.sqrt(length));
      if (Vectors.squares(direction) == 0) {
        continue;
      }
      Variance own = part.noise.along(direction, chance);
      // Data without noise leave only the least noise that their weights stand for.
      Variance least = Variance.known(Vectors.squares(direction));
      sum = sum.plus(own.orWider(least, chance).times(1 / (part.scale * part.scale)));
    }
    return length > 0 ? sum : Variance.known(1);
  }
}
