package org.morphosim.analysis.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.morphosim.analysis.internal.files.store.FigureWidth;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.TextFiles;

/** Where a job writes, and what it does if something is there already. */
public record Destination(Path path, ResultFolder.IfPresent ifPresent, FigureWidth figureWidth) {
  public Destination(Path path, ResultFolder.IfPresent ifPresent) {
    this(path, ifPresent, FigureWidth.SCREEN);
  }

  /** Reads the flags that every long job has. */
  public static Destination of(Path path, boolean force, boolean resume, FigureWidth figureWidth) {
    if (force && resume) {
      throw new InputException("--force starts afresh and --resume carries on. Give only one.");
    }
    return new Destination(
        path,
        force
            ? ResultFolder.IfPresent.REPLACE
            : resume ? ResultFolder.IfPresent.KEEP : ResultFolder.IfPresent.REFUSE,
        figureWidth);
  }

  public ResultFolder open() {
    return ResultFolder.open(path, ifPresent, figureWidth);
  }

  /** Refuses now a folder that {@link #open} would refuse after a long computation. */
  public void check() {
    ResultFolder.check(path, ifPresent);
  }

  /** Refuses to write over the very folders that are to be read. */
  public void checkIsNoneOf(List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.exists(path) && Files.isSameFile(input, path)) {
          throw new InputException(
              path + ": this is one of the folders to be read. Name a new one with --out.");
        }
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(path, e);
    }
  }

  /** Where the results are, for the last line of output. */
  public String describe(boolean whole) {
    return whole
        ? "Report: " + path.resolve(ResultFolder.REPORT)
        : "This shard is saved in " + path + ". Join all the shards with `morphosim merge`.";
  }

  /**
   * What a job that is being resumed has saved. An empty or absent folder means a fresh start.
   *
   * @throws InputException if the folder holds something else
   */
  public <T> Optional<T> resumed(String file, Function<Path, T> reader) {
    if (ifPresent != ResultFolder.IfPresent.KEEP || !ResultFolder.holdsFiles(path)) {
      return Optional.empty();
    }
    if (!Files.exists(path.resolve(file))) {
      throw new InputException(
          path
              + ": there is nothing of this kind to resume, as it has no "
              + file
              + ". Choose another folder with --out.");
    }
    return Optional.of(reader.apply(path));
  }
}
