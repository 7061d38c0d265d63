package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.Series;

/**
 * One experiment or target, fitted by itself. That settles its noise, and its weight beside the
 * others, once and for all.
 *
 * @param experiments itself, if it is an experiment
 * @param targets itself, if it is a target
 * @param residuals scaled so that their sum of squares is about a χ², correlations allowed for
 * @param scale what the residuals that the noise describes were divided by
 */
record SeparateFit(
    List<Replicates> experiments,
    List<Target> targets,
    Misfit.Residuals residuals,
    Noise noise,
    double scale,
    List<double[]> optima) {

  static List<SeparateFit> ofEach(
      List<Replicates> experiments,
      List<Target> targets,
      FreeParameters parameters,
      List<double[]> starts) {
    return Stream.concat(
            experiments.stream().map(experiment -> of(experiment, parameters, starts)),
            targets.stream().map(target -> of(target, parameters, starts)))
        .toList();
  }

  static SeparateFit of(Replicates first, FreeParameters parameters, List<double[]> starts) {
    List<Misfit.Point> rough = new Misfit(parameters, List.of(first::residuals)).optima(starts);
    Replicates experiment =
        first.reweighted(parameters.scenario(Misfit.lowest(rough).coordinates()));
    Misfit misfit = new Misfit(parameters, List.of(experiment::residuals));
    List<Misfit.Point> optima = misfit.optima(Misfit.coordinates(rough));
    double[] best = Misfit.lowest(optima).coordinates();
    List<double[]> slopes = misfit.slopes(best);
    Noise noise = experiment.noise(parameters.scenario(best), slopes);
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
        List.of(experiment),
        List.of(),
        scenario -> Series.map(experiment.residuals(scenario), residual -> residual / scale),
        noise,
        scale,
        Misfit.coordinates(optima));
  }

  private static SeparateFit of(Target target, FreeParameters parameters, List<double[]> starts) {
    Misfit.Residuals residual = scenario -> new double[] {target.residual(scenario)};
    List<Misfit.Point> rough = new Misfit(parameters, List.of(roughly(target))).optima(starts);
    Misfit.Point best =
        new Misfit(parameters, List.of(residual)).descend(Misfit.lowest(rough).coordinates());
    return new SeparateFit(
        List.of(),
        List.of(target),
        residual,
        new Noise.Known(best.cost()),
        1,
        List.of(best.coordinates()));
  }

  /** A target's residual in a first search. */
  static Misfit.Residuals roughly(Target target) {
    return scenario -> new double[] {target.softResidual(scenario)};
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
      Variance own = part.noise.along(direction, chance);
      // Data without noise leave only the least noise that their weights stand for.
      Variance least = Variance.known(Vectors.squares(direction));
      sum = sum.plus(own.orWider(least, chance).times(1 / (part.scale * part.scale)));
    }
    return length > 0 ? sum : Variance.known(1);
  }
}
