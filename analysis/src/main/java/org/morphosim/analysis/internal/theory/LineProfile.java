package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The molecules per cell against one coordinate. Cells within a quarter of a cell size of each step
 * of half a cell are averaged, and the averages are joined by straight lines. So each cell of a
 * row, and each column of a hexagonal sheet, is a point of its own.
 */
public final class LineProfile {
  private final double[] positions;
  private final List<SiteSum> sums = new ArrayList<>();
  private final List<int[]> strips;

  /** Reads the cells of a readout. The coordinates are those of all the tissue's cells. */
  public LineProfile(Scenario scenario, Readout readout, double[] coordinates) {
    Sites sites = scenario.sites();
    int[] cells = scenario.tissue().cellsIn(readout.region());
    double least = Arrays.stream(cells).mapToDouble(cell -> coordinates[cell]).min().orElseThrow();
    double step = scenario.tissue().cellSize() / 2;
    strips =
        Arrays.stream(cells)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    cell -> Math.round((coordinates[cell] - least) / step),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(strip -> strip.stream().mapToInt(Integer::intValue).toArray())
            .toList();
    positions =
        strips.stream()
            .mapToDouble(
                strip ->
                    Arrays.stream(strip)
                        .mapToDouble(cell -> coordinates[cell])
                        .average()
                        .orElseThrow())
            .toArray();
    List<Compartment> compartments = readout.compartments(sites, scenario.kinetics().scheme());
    strips.forEach(strip -> sums.add(SiteSum.inCells(sites, strip, compartments)));
  }

  /** The position of the first point. */
  public double from() {
    return positions[0];
  }

  public double to() {
    return positions[positions.length - 1];
  }

  /** The profile at any positions, given the mean of every site. It is level beyond its ends. */
  public double[] at(double[] means, double[] xs) {
    double[] values =
        IntStream.range(0, positions.length)
            .mapToDouble(i -> sums.get(i).over(means) / strips.get(i).length)
            .toArray();
    UnivariateFunction line =
        values.length == 1
            ? x -> values[0]
            : new LinearInterpolator().interpolate(positions, values);
    return Series.map(xs, x -> line.value(Math.max(from(), Math.min(to(), x))));
  }
}
