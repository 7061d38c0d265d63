package org.morphosim.analysis.internal.files.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FileRetryTest {
  private final AtomicInteger tries = new AtomicInteger();

  @Test
  void aBusyFileIsWaitedFor() throws IOException {
    FileRetry.run(failing(new AccessDeniedException("a"), new FileSystemException("a")), 5);
    assertThat(tries).hasValue(3);
  }

  @Test
  void aFileThatStaysBusyIsReported() {
    IOException last = new AccessDeniedException("a");
    assertThatThrownBy(() -> FileRetry.run(failing(new AccessDeniedException("a"), last), 1))
        .isSameAs(last);
  }

  @Test
  void aMissingFileIsReportedAtOnce() {
    assertThatThrownBy(() -> FileRetry.run(failing(new NoSuchFileException("a")), 5))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(tries).hasValue(1);
  }

  private FileRetry.Operation failing(IOException... failures) {
    return () -> {
      int attempt = tries.getAndIncrement();
      if (attempt < failures.length) {
        throw failures[attempt];
      }
    };
  }
}
