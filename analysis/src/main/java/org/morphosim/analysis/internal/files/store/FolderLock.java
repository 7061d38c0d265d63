package org.morphosim.analysis.internal.files.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.morphosim.sim.internal.input.InputException;

/**
 * Keeps a second writer out of a folder. The operating system lifts the lock when its process ends,
 * however that happens. Where the file system has no locks, the lock file names its owner instead,
 * which keeps out other processes of the same machine only.
 */
final class FolderLock implements Closeable {
  static final String FILE = ".lock";

  private static final int LONGEST_OWNER = 100;

  /**
   * The folders that this process holds. Closing any channel on a file drops all the process's
   * locks on it, so a second attempt must be refused before it opens one.
   */
  private static final Set<Object> HELD = ConcurrentHashMap.newKeySet();

  private final Object identity;
  private final FileChannel channel;

  /** Asks for a file's lock, and says whether it was free. It throws if there are no locks. */
  @FunctionalInterface
  interface Locking {
    boolean tryLock(FileChannel channel) throws IOException;
  }

  private FolderLock(Object identity, FileChannel channel) {
    this.identity = identity;
    this.channel = channel;
  }

  /**
   * Locks a folder that exists.
   *
   * @throws InputException if somebody else holds it
   */
  static FolderLock acquire(Path folder) throws IOException {
    return acquire(folder, channel -> channel.tryLock() != null);
  }

  static FolderLock acquire(Path folder, Locking locking) throws IOException {
    Object identity =
        Objects.requireNonNullElse(
            Files.readAttributes(folder, BasicFileAttributes.class).fileKey(), folder.toRealPath());
    if (!HELD.add(identity)) {
      throw taken(folder);
    }
    try {
      return new FolderLock(identity, openLocked(folder, locking));
    } catch (IOException | RuntimeException e) {
      HELD.remove(identity);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      // A channel refuses work while its thread is marked as interrupted.
      boolean interrupted = Thread.interrupted();
      try (channel) {
        channel.truncate(0);
      } finally {
        HELD.remove(identity);
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  /** A process's number and start, since numbers alone are used again and on other machines. */
  static String nameOf(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Object::toString).orElse("");
  }

  private static FileChannel openLocked(Path folder, Locking locking) throws IOException {
    FileChannel channel =
        FileChannel.open(
            folder.resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    try {
      if (!take(channel, locking)) {
        throw taken(folder);
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static boolean take(FileChannel channel, Locking locking) throws IOException {
    try {
      return locking.tryLock(channel);
    } catch (IOException noLocks) {
      if (livingOwner(channel).isPresent()) {
        return false;
      }
      byte[] owner = nameOf(ProcessHandle.current()).getBytes(StandardCharsets.UTF_8);
      channel.truncate(0).write(ByteBuffer.wrap(owner));
      return true;
    }
  }

  private static Optional<ProcessHandle> livingOwner(FileChannel channel) throws IOException {
    String owner =
        new String(
            Channels.newInputStream(channel).readNBytes(LONGEST_OWNER), StandardCharsets.UTF_8);
    return Optional.of(owner)
        .filter(name -> name.matches("\\d{1,18} .*"))
        .flatMap(name -> ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf(' ')))))
        .filter(process -> nameOf(process).equals(owner));
  }

  private static InputException taken(Path folder) {
    return new InputException(
        folder
            + ": another morphosim is writing here. Wait for it, or choose another folder with"
            + " --out.");
  }
}
