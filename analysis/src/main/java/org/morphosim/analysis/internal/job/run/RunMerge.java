package org.morphosim.analysis.internal.job.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.SavedShard;
import org.morphosim.sim.internal.input.InputException;

/** Joins the shards of a run into the result that it would have had in one piece. */
public final class RunMerge {
  private RunMerge() {}

  /**
   * Merges some folders into a new one, leaving them as they are.
   *
   * @throws InputException if they are not all the finished shards of one run
   */
  public static RunResult merge(List<Path> folders, Destination destination) {
    List<SavedShard> shards =
        SavedShard.assemble(
            folders.stream().map(folder -> Checkpoint.read(folder).savedIn(folder)).toList());
    Checkpoint whole = Checkpoint.start(Checkpoint.read(shards.get(0).folder()).plan().whole());
    List<Path> tracks = new ArrayList<>();
    for (SavedShard saved : shards) {
      Checkpoint part = Checkpoint.read(saved.folder());
      whole.tally().add(part.tally());
      whole =
          new Checkpoint(
              whole.plan(),
              whole.tally(),
              whole.seconds() + part.seconds(),
              whole.trackBytes() + part.trackBytes());
      if (part.trackBytes() > 0) {
        tracks.add(TrackFile.find(saved.folder(), part));
      }
    }
    try (ResultFolder folder = destination.open()) {
      if (!tracks.isEmpty()) {
        folder.copy(ResultFolder.TRACKS, tracks);
      }
      whole.write(folder);
      StoredRun.writeScenario(folder, whole.plan().scenario());
      return RunResult.of(whole).write(folder, true, ImageOutputs.NONE);
    }
  }
}
