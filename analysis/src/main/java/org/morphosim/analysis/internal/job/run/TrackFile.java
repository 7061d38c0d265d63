package org.morphosim.analysis.internal.job.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.morphosim.analysis.internal.ensemble.Tracks;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.FileRetry;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;

/**
 * The tracks of a run, growing under a working name until the run is whole. Only the first shard's
 * has a header, so that shards are joined by putting them end to end.
 */
final class TrackFile implements AutoCloseable {
  /** Rough figures, for a forecast. */
  static final double BYTES_PER_ROW = 35;

  static final double ROWS_PER_SECOND = 2e6;

  private static final String GROWING = "tracks.partial";

  private final Path file;
  private final FileChannel channel;
  private final Csv csv;

  /** Opens the file, and cuts off whatever was written after a checkpoint. */
  TrackFile(ResultFolder folder, Checkpoint saved) {
    file = folder.claim(GROWING);
    try {
      if (saved.trackBytes() > 0) {
        FileRetry.rename(find(folder.path(), saved), file);
      }
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      channel.truncate(saved.trackBytes()).position(saved.trackBytes());
    } catch (IOException e) {
      throw ResultFolder.failure(file, e);
    }
    csv = new Csv(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
    if (saved.trackBytes() == 0 && saved.plan().shard().index() == 0) {
      csv.row(
          (Object[])
              ("replicate,molecule,time_s,pool,n,visible"
                      + (saved.plan().scenario().tissue().isRow() ? "" : ",x_um,y_um"))
                  .split(",", -1));
    }
  }

  /** The names that the file can have. */
  static Set<String> names() {
    return Set.of(GROWING, ResultFolder.TRACKS);
  }

  /**
   * Where a folder's tracks are.
   *
   * @throws InputException if some that its checkpoint counts on are gone
   */
  static Path find(Path folder, Checkpoint saved) {
    Path file =
        folder.resolve(Files.exists(folder.resolve(GROWING)) ? GROWING : ResultFolder.TRACKS);
    if (file.toFile().length() < saved.trackBytes()) {
      throw new InputException(
          file + ": missing or cut short. Restore it, or run that part again with --force.");
    }
    return file;
  }

  /** Gives a whole run's file its final name. */
  static void publish(ResultFolder folder) {
    Path growing = folder.path().resolve(GROWING);
    try {
      if (Files.exists(growing)) {
        FileRetry.rename(growing, folder.claim(ResultFolder.TRACKS));
      }
    } catch (IOException e) {
      throw ResultFolder.failure(growing, e);
    }
  }

  /** A molecule that is degraded has a last row without a pool. */
  void add(int replicate, Tracks tracks, Sites sites) {
    try {
      tracks.replay(
          (id, time, site, visible) -> {
            boolean gone = site == sites.count();
            List<Object> cells =
                new ArrayList<>(
                    List.of(
                        replicate,
                        id,
                        time,
                        gone ? "" : sites.get(site).compartment().name(),
                        gone ? "" : sites.get(site).n(),
                        visible ? 1 : 0));
            if (!sites.tissue().isRow()) {
              cells.addAll(
                  gone
                      ? List.of("", "")
                      : List.of(sites.position(site).x(), sites.position(site).y()));
            }
            csv.row(cells.toArray());
          });
    } catch (UncheckedIOException e) {
      throw ResultFolder.failure(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Puts everything on the disk, and returns the file's length. */
  long flush() {
    try {
      csv.flush();
      channel.force(false);
      return channel.position();
    } catch (IOException e) {
      throw ResultFolder.failure(file, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw ResultFolder.failure(file, e);
    }
  }
}
