package org.morphosim.analysis.internal.files.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import tools.jackson.databind.JsonNode;

/** A folder that one process writes results into. Each file appears whole or not at all. */
public final class ResultFolder implements AutoCloseable {
  public static final String SCENARIO = "scenario.json";
  public static final String PROFILES = "profiles.csv";
  public static final String FRAP = "frap.csv";
  public static final String TRACKS = "tracks.csv";
  public static final String REPORT = "report.html";
  public static final String FIGURES = "figures";

  /** Holds a result folder for each point of a sweep. */
  public static final String POINTS = "points";

  /** Written after the data, so that its presence says that they are complete. */
  public static final String SUMMARY = "summary.json";

  /** Plain names only, so that a folder from elsewhere cannot point at files outside itself. */
  private static final Pattern OWN_NAME = Pattern.compile("((figures|points)/)?\\w[\\w.-]*");

  /** Lists the files written here, so that replacing a result never touches anyone else's. */
  private static final String CONTENTS = ".contents";

  private final Path folder;
  private final FolderLock lock;
  private final boolean replacing;
  private final FigureWidth figureWidth;
  private final Set<String> contents = new LinkedHashSet<>();

  /** What to do with a folder that is not empty. */
  public enum IfPresent {
    REFUSE,
    REPLACE,
    KEEP
  }

  /** Writes the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private ResultFolder(Path folder, FolderLock lock, boolean replacing, FigureWidth figureWidth) {
    this.figureWidth = figureWidth;
    this.replacing = replacing;
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Creates the folder if need be, and keeps other processes out of it until it is closed.
   *
   * @throws InputException if it cannot be used
   */
  public static ResultFolder open(Path folder, IfPresent ifPresent) {
    return open(folder, ifPresent, FigureWidth.SCREEN);
  }

  /** The same, for figures of a chosen width. */
  public static ResultFolder open(Path folder, IfPresent ifPresent, FigureWidth figureWidth) {
    check(folder, ifPresent);
    try {
      Files.createDirectories(folder);
      ResultFolder opened =
          new ResultFolder(
              folder, FolderLock.acquire(folder), ifPresent == IfPresent.REPLACE, figureWidth);
      try {
        // Another process may have come and gone since the first check.
        check(folder, ifPresent);
        opened.contents.addAll(listed(folder));
        if (ifPresent == IfPresent.REPLACE) {
          opened.removeAllBut(name -> false);
        }
        return opened;
      } catch (RuntimeException e) {
        opened.close();
        throw e;
      }
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  /** Makes the refusals of {@link #open} that need nothing written, so that they can come early. */
  public static void check(Path folder, IfPresent ifPresent) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is a file. Name a folder with --out.");
    }
    if (ifPresent == IfPresent.REFUSE && holdsFiles(folder)) {
      throw new InputException(
          folder
              + ": the folder is not empty. Choose another with --out, or replace the results in it"
              + " with --force. `run` and `sweep` can also --resume.");
    }
  }

  private static InputException unusable(Path folder, IOException cause) {
    return new InputException(
        folder + ": cannot write here (" + reason(cause) + "). Choose another folder with --out.",
        cause);
  }

  public FigureWidth figureWidth() {
    return figureWidth;
  }

  public Path path() {
    return folder;
  }

  public void write(String name, String text) {
    write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void write(String name, JsonNode document) {
    write(name, Json.format(document));
  }

  public void write(String name, Content content) {
    Path file = claim(name);
    try {
      Files.createDirectories(file.getParent());
      writeAtomically(file, content);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Writes a file that is some others end to end. */
  public void copy(String name, List<Path> sources) {
    write(
        name,
        out -> {
          for (Path source : sources) {
            Files.copy(source, out);
          }
        });
  }

  /** Copies what was written into another result folder, the summary last. */
  public void copyResult(Path other) {
    listed(other).stream()
        .filter(name -> Files.isRegularFile(other.resolve(name)))
        .sorted(Comparator.comparing(SUMMARY::equals))
        .forEach(name -> copy(name, List.of(other.resolve(name))));
  }

  /** Notes that a file belongs to this result, and returns its path. */
  public synchronized Path claim(String name) {
    if (contents.add(name)) {
      Path list = folder.resolve(CONTENTS);
      try {
        // A result that is resumed may hold a PDF or CSV that its owner made from a figure.
        if ((replacing || name.startsWith(FIGURES + "/"))
            && Files.isRegularFile(folder.resolve(name))) {
          setAside(name);
        }
        Files.writeString(list, "\n" + name, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw failure(list, e);
      }
    }
    return folder.resolve(name);
  }

  /** Deletes what was written here, newest first, so that a summary never outlives its data. */
  public synchronized void removeAllBut(Predicate<String> kept) {
    List<String> doomed = new ArrayList<>(contents);
    doomed.removeIf(kept);
    Collections.reverse(doomed);
    doomed.forEach(name -> remove(folder.resolve(name)));
    contents.removeIf(kept.negate());
    Path list = folder.resolve(CONTENTS);
    try {
      writeAtomically(
          list, out -> out.write(String.join("\n", contents).getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw failure(list, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  /** Writes a draft beside the file, flushes it to the disk, and only then gives it the name. */
  public static void writeAtomically(Path file, Content content) throws IOException {
    Path draft = draftOf(file);
    try {
      try (FileOutputStream raw = new FileOutputStream(draft.toFile())) {
        OutputStream out = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(out);
        out.flush();
        raw.getFD().sync();
      }
      FileRetry.rename(draft, file);
    } finally {
      FileRetry.deleteIfExists(draft);
    }
  }

  /** A failure to write, with a message for the user. */
  public static UncheckedIOException failure(Path file, IOException cause) {
    return new UncheckedIOException(
        file + ": could not be written (" + reason(cause) + ").", cause);
  }

  private static String reason(IOException e) {
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".draft");
  }

  /** Keeps somebody else's file that has a result's name. */
  private void setAside(String name) throws IOException {
    Path spare =
        Stream.iterate(name + ".bak", taken -> taken + ".bak")
            .map(folder::resolve)
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    FileRetry.rename(folder.resolve(name), spare);
  }

  /** A folder within is emptied of its own results, and stays if it holds anything else. */
  private static void remove(Path entry) {
    try {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        open(entry, IfPresent.REPLACE).close();
        if (holdsFiles(entry)) {
          return;
        }
        FileRetry.deleteIfExists(entry.resolve(CONTENTS));
        FileRetry.deleteIfExists(entry.resolve(FolderLock.FILE));
      }
      FileRetry.deleteIfExists(entry);
      FileRetry.deleteIfExists(draftOf(entry));
    } catch (IOException e) {
      throw failure(entry, e);
    }
  }

  private static List<String> listed(Path folder) {
    Path list = folder.resolve(CONTENTS);
    return Files.exists(list)
        ? TextFiles.read(list, 16).lines().filter(OWN_NAME.asMatchPredicate()).toList()
        : List.of();
  }

  /**
   * Whether a folder has anything in it but the lock, the list, drafts and emptied folders of ours.
   */
  public static boolean holdsFiles(Path folder) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.anyMatch(
          entry ->
              (entry.endsWith(FIGURES) || entry.endsWith(POINTS))
                  ? !Files.isDirectory(entry) || holdsFiles(entry)
                  : !entry.getFileName().toString().matches("\\.(lock|contents|.*\\.draft)"));
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }
}
