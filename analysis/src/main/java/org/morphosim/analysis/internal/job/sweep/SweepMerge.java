package org.morphosim.analysis.internal.job.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.SavedShard;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.sim.internal.input.InputException;

/** Joins the shards of a sweep into the result that it would have had in one piece. */
public final class SweepMerge {
  private SweepMerge() {}

  /**
   * Merges some folders into a new one, leaving them as they are.
   *
   * @throws InputException if they are not all the finished shards of one sweep
   */
  public static SweepResult merge(List<Path> folders, Destination destination) {
    List<SavedShard> shards =
        SavedShard.assemble(
            folders.stream().map(folder -> SweepCheckpoint.read(folder).savedIn(folder)).toList());
    SweepCheckpoint first =
        shards.stream()
            .map(saved -> SweepCheckpoint.read(saved.folder()))
            .filter(checkpoint -> checkpoint.text().isPresent())
            .findFirst()
            .orElseGet(() -> SweepCheckpoint.read(shards.get(0).folder()));
    checkSamePoints(first, shards);
    SweepCheckpoint whole =
        new SweepCheckpoint(
            new SweepPlan(first.plan().variations(), first.plan().engine(), Shard.WHOLE),
            first.example(),
            first.text(),
            new TreeMap<>());
    try (ResultFolder folder = destination.open()) {
      for (SavedShard saved : shards) {
        NavigableMap<Integer, Row> rows = SweepCheckpoint.read(saved.folder()).rows();
        whole.rows().putAll(rows);
        rows.keySet().stream()
            .map(SweepPlan::folderOf)
            .filter(name -> Files.isDirectory(saved.folder().resolve(name)))
            .forEach(
                name -> {
                  try (ResultFolder point =
                      ResultFolder.open(folder.claim(name), ResultFolder.IfPresent.REPLACE)) {
                    point.copyResult(saved.folder().resolve(name));
                  }
                });
      }
      whole.write(folder);
      return new SweepResult(whole).write(folder);
    }
  }

  private static void checkSamePoints(SweepCheckpoint first, List<SavedShard> shards) {
    List<String> problems =
        PointScenarios.possibleFor(first).stream()
            .map(
                points ->
                    shards.stream().flatMap(saved -> foreign(saved, points).stream()).toList())
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
    if (!problems.isEmpty()) {
      throw SavedShard.notOneJob(problems);
    }
  }

  private static Optional<String> foreign(SavedShard saved, PointScenarios points) {
    return points
        .differenceIn(SweepCheckpoint.read(saved.folder()), saved.folder())
        .map(saved::foreign);
  }
}
