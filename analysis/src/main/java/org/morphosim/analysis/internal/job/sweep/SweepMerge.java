package org.morphosim.analysis.internal.job.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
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
    SweepCheckpoint first = SweepCheckpoint.read(shards.get(0).folder());
    SweepCheckpoint whole =
        new SweepCheckpoint(
            new SweepPlan(first.plan().variations(), first.plan().engine(), Shard.WHOLE),
            first.example(),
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
}
