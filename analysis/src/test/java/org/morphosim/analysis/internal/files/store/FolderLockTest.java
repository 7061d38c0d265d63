package org.morphosim.analysis.internal.files.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.sim.internal.input.InputException;

class FolderLockTest {
  private static final int REFUSED = 7;

  private static final FolderLock.Locking NO_LOCKS =
      channel -> {
        throw new IOException("Function not implemented");
      };

  @TempDir Path folder;

  /** Tries for a folder's lock from another process. */
  static final class Rival {
    public static void main(String[] arguments) throws IOException {
      try {
        acquire(Path.of(arguments[0]), Boolean.parseBoolean(arguments[1])).close();
      } catch (InputException taken) {
        System.exit(REFUSED);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRefusalInThisProcessDoesNotLetOthersIn(boolean hasLocks) throws Exception {
    FolderLock lock = acquire(folder, hasLocks);
    assertThatThrownBy(() -> acquire(folder.resolve("."), hasLocks))
        .hasMessageContaining("another morphosim");
    assertThat(rival(hasLocks)).isEqualTo(REFUSED);
    lock.close();
    assertThat(rival(hasLocks)).isZero();
    acquire(folder, hasLocks).close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 1999-01-01T00:00:00Z", "999999999 ", "damaged"})
  void withoutLocksAnOwnerThatHasEndedIsReplaced(String owner) throws IOException {
    Path file = Files.writeString(folder.resolve(FolderLock.FILE), owner);
    FolderLock lock = acquire(folder, false);
    assertThat(file).hasContent(FolderLock.nameOf(ProcessHandle.current()));
    lock.close();
  }

  @Test
  void aFolderThatFailsToOpenIsNotLeftLocked() throws IOException {
    Path list = Files.createDirectory(folder.resolve(".contents"));
    assertThatThrownBy(() -> ResultFolder.open(folder, ResultFolder.IfPresent.KEEP))
        .isInstanceOf(InputException.class);
    Files.delete(list);
    try (ResultFolder opened = ResultFolder.open(folder, ResultFolder.IfPresent.KEEP)) {
      opened.write("a.txt", "a");
    }
    assertThat(folder.resolve("a.txt")).hasContent("a");
  }

  private static FolderLock acquire(Path folder, boolean hasLocks) throws IOException {
    return hasLocks ? FolderLock.acquire(folder) : FolderLock.acquire(folder, NO_LOCKS);
  }

  private int rival(boolean hasLocks) throws IOException, InterruptedException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Rival.class.getName(),
            folder.toString(),
            Boolean.toString(hasLocks))
        .start()
        .waitFor();
  }
}
