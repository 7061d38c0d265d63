package org.morphosim.analysis.internal.files.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Renames and deletes files that may be busy. Windows refuses both while another program, such as a
 * virus scanner, reads the file.
 */
public final class FileRetry {
  /** The pauses double from a millisecond, and so add up to about four seconds. */
  private static final int RETRIES = 12;

  /** A change to the file system. */
  @FunctionalInterface
  interface Operation {
    void run() throws IOException;
  }

  private FileRetry() {}

  /** Renames a file in one step, over any that has the new name. */
  public static void rename(Path from, Path to) throws IOException {
    run(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), RETRIES);
  }

  static void deleteIfExists(Path file) throws IOException {
    run(() -> Files.deleteIfExists(file), RETRIES);
  }

  static void run(Operation operation, int retries) throws IOException {
    for (int failures = 0; ; failures++) {
      try {
        operation.run();
        return;
      } catch (FileSystemException e) {
        if (failures == retries || !mayBeBusy(e)) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1L << failures));
      }
    }
  }

  /** Java reports a sharing violation with no subclass of its own. */
  private static boolean mayBeBusy(FileSystemException e) {
    return e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
  }
}
