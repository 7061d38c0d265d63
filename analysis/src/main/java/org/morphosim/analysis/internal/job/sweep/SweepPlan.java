package org.morphosim.analysis.internal.job.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/**
 * A grid of points, numbered from 0 with the last variation changing fastest.
 *
 * @param engine none if only the theory is wanted
 */
public record SweepPlan(List<Variation> variations, Optional<EngineKind> engine, Shard shard) {
  static final int MOST_POINTS = 100_000;

  public SweepPlan {
    double points =
        variations.stream().mapToDouble(each -> each.values().size()).reduce(1, (x, y) -> x * y);
    if (points > MOST_POINTS) {
      throw new InputException(
          "--vary: that makes "
              + Words.number(points)
              + " points, and the limit is "
              + Words.count(MOST_POINTS)
              + ". Use fewer values.");
    }
    if (variations.isEmpty()
        || variations.stream().map(each -> each.field().toLowerCase(Locale.ROOT)).distinct().count()
            < variations.size()) {
      throw new InputException("--vary: name at least one field, and each only once.");
    }
  }

  public int size() {
    return variations.stream().mapToInt(each -> each.values().size()).reduce(1, (x, y) -> x * y);
  }

  /** This shard's points. They are dealt out in turn, because cost often grows along a grid. */
  IntStream ownPoints() {
    return IntStream.iterate(
        shard.index(), point -> point < size(), point -> point + shard.count());
  }

  /** How far apart two points are that differ by one step of a variation. */
  int stride(int variation) {
    return variations.stream()
        .skip(variation + 1L)
        .mapToInt(each -> each.values().size())
        .reduce(1, (x, y) -> x * y);
  }

  /** Which of a variation's values a point has. */
  int index(int point, int variation) {
    return point / stride(variation) % variations.get(variation).values().size();
  }

  /** A point's value of each variation, for a table. */
  List<Object> cells(int point) {
    return IntStream.range(0, variations.size())
        .mapToObj(i -> variations.get(i).cell(index(point, i)))
        .toList();
  }

  /** The overrides that make a point's scenario. */
  List<String> assignments(int point) {
    return IntStream.range(0, variations.size())
        .mapToObj(
            i -> variations.get(i).field() + "=" + variations.get(i).values().get(index(point, i)))
        .toList();
  }

  /** The folder of a point's ensemble, within the sweep's. */
  static String folderOf(int point) {
    return String.format(Locale.ROOT, "%s/%05d", ResultFolder.POINTS, point);
  }
}
