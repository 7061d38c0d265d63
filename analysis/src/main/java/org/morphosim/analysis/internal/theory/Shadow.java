package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * What a clone does to the gradient behind it, found by solving the same scenario without it.
 *
 * <p>The line runs through the clone's centre, straight away from the source. Behind the clone are
 * the cells up to two cell sizes beyond its far edge, within the middle half of its width.
 */
public final class Shadow {
  private static final double DEPTH_IN_CELLS = 2;

  /** A ratio of totals below this share of the largest would be spoilt by the solver's error. */
  private static final double FAINTEST = 1e-6;

  private final Prediction theory;
  private final Clone clone;
  private final PoolProfile total;

  /** Each cell's distance from the source along the line, and its distance from the line. */
  private final double[] along;

  private final double[] across;
  private final int[] line;
  private final int[] behind;
  private final double[] lineWithout;
  private final double[] behindWithout;

  private Shadow(Prediction theory, int index, Point away) {
    this.theory = theory;
    Scenario scenario = theory.scenario();
    Tissue tissue = scenario.tissue();
    clone = scenario.kinetics().clones().get(index);
    total = theory.observables().totalByCell();
    int[] own = tissue.cellsIn(clone.region());
    Point centre = mean(own, cell -> tissue.cell(cell).centre());
    double distance = away.distanceTo(new Point(0, 0));
    along = new double[tissue.cellCount()];
    across = new double[along.length];
    for (int cell = 0; cell < along.length; cell++) {
      double x = tissue.cell(cell).centre().x() - centre.x();
      double y = tissue.cell(cell).centre().y() - centre.y();
      along[cell] = distance + (x * away.x() + y * away.y()) / distance;
      across[cell] = Math.abs(y * away.x() - x * away.y()) / distance;
    }
    double half = tissue.cellSize() * (0.5 + Region.ROUND_OFF);
    line =
        IntStream.range(0, along.length)
            .filter(cell -> across[cell] <= half && along[cell] >= -half)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> along[cell]))
            .mapToInt(cell -> cell)
            .toArray();
    double width =
        Math.max(
            half, Arrays.stream(own).mapToDouble(cell -> across[cell]).max().orElseThrow() / 2);
    double edge =
        Arrays.stream(own)
            .filter(cell -> across[cell] <= width)
            .mapToDouble(cell -> along[cell])
            .max()
            .orElse(Double.NaN);
    behind =
        IntStream.range(0, along.length)
            .filter(
                cell ->
                    across[cell] <= width
                        && along[cell] > edge
                        && along[cell] <= edge + 2 * DEPTH_IN_CELLS * half)
            .toArray();

    List<Clone> others = new ArrayList<>(scenario.kinetics().clones());
    others.remove(index);
    Kinetics without = scenario.kinetics().withClones(others);
    without.check(tissue);
    Profiles plain =
        Prediction.of(
                scenario.withKinetics(without), theory.observables(), (sample, expected) -> {})
            .profiles();
    lineWithout = onLine(plain);
    double faintest =
        FAINTEST * Series.max(total.pick(plain.means(scenario.sampling().count() - 1)));
    behindWithout = Series.map(behind(plain), sum -> sum > faintest ? sum : Double.NaN);
  }

  /**
   * The shadow of the clone with an index. It is empty if the clone is in several pieces or lies in
   * no one direction from the source, or if the scenario cannot be solved without it.
   */
  public static Optional<Shadow> of(Prediction theory, int index) {
    Tissue tissue = theory.scenario().tissue();
    Kinetics kinetics = theory.scenario().kinetics();
    List<Point> nearest = Distances.nearest(tissue, kinetics.source().region());
    Point away =
        mean(
            tissue.cellsIn(kinetics.clones().get(index).region()),
            cell ->
                new Point(
                    tissue.cell(cell).centre().x() - nearest.get(cell).x(),
                    tissue.cell(cell).centre().y() - nearest.get(cell).y()));
    int pieces =
        Distances.patches(
                tissue, kinetics.clones().get(index).region().in(tissue), Integer.MAX_VALUE)
            .size();
    if (pieces > 1 || away.distanceTo(new Point(0, 0)) < tissue.cellSize() / 2) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Shadow(theory, index, away));
    } catch (InputException needsTheClone) {
      return Optional.empty();
    }
  }

  public String name() {
    return clone.name();
  }

  /** The distances of the line's cells from the source. */
  public double[] positions() {
    return Arrays.stream(line).mapToDouble(cell -> along[cell]).toArray();
  }

  /** The least and the greatest of the clone's own such distances. */
  public DoubleSummaryStatistics extent() {
    return clone
        .region()
        .select(theory.scenario().tissue())
        .mapToDouble(cell -> along[cell])
        .summaryStatistics();
  }

  /** The total per cell along the line, at the last sample. */
  public double[] onLine(Profiles profiles) {
    double[] means = profiles.means(theory.scenario().sampling().count() - 1);
    return Arrays.stream(line).mapToDouble(cell -> total.pick(means, cell)).toArray();
  }

  public double[] onLineWithout() {
    return lineWithout.clone();
  }

  /**
   * The molecules that would be behind the clone without it, at each sample; NaN if next to none.
   */
  public double[] behindWithout() {
    return behindWithout.clone();
  }

  /** The share of those molecules that is missing, at each sample. It is negative for a gain. */
  public double[] depth(Profiles profiles) {
    return Series.zip(behind(profiles), behindWithout, (with, without) -> 1 - with / without);
  }

  /** The standard error of an ensemble's depth, if its counts are at most Poisson; else NaN. */
  public double[] standardError() {
    Scenario scenario = theory.scenario();
    Sites sites = theory.observables().sites();
    SiteSum sum = SiteSum.inCells(sites, behind, sites.compartments());
    boolean poisson = scenario.isLinear() && scenario.kinetics().source().burst() == 1;
    return IntStream.range(0, behindWithout.length)
        .mapToDouble(
            sample -> {
              double[] means = theory.profiles().means(sample);
              double variance =
                  IntStream.range(0, sum.terms())
                      .mapToDouble(
                          term -> sum.weight(term) * sum.weight(term) * means[sum.site(term)])
                      .sum();
              return poisson
                  ? Math.sqrt(variance / scenario.replicates()) / behindWithout[sample]
                  : Double.NaN;
            })
        .toArray();
  }

  private double[] behind(Profiles profiles) {

    return IntStream.range(0, theory.scenario().sampling().count())
        .mapToDouble(
            sample ->
                Arrays.stream(behind)
                    .mapToDouble(cell -> total.pick(profiles.means(sample), cell))
                    .sum())
        .toArray();
  }

  private static Point mean(int[] cells, IntFunction<Point> point) {
    List<Point> points = Arrays.stream(cells).mapToObj(point).toList();
    return new Point(
        points.stream().mapToDouble(Point::x).average().orElseThrow(),
        points.stream().mapToDouble(Point::y).average().orElseThrow());
  }
}
