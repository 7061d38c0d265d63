package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static final RuntimeException FAILURE = new IllegalStateException("disk full");

  @Test
  void aFailureOnTheOtherThreadIsThrown() {
    Runnable failing =
        () -> {
          throw FAILURE;
        };
    assertThatThrownBy(() -> onTwoThreads(failing, () -> {})).isSameAs(FAILURE);
  }

  @Test
  void aFailureWaitsForTheOtherJob() {
    Semaphore failed = new Semaphore(0);
    AtomicBoolean ended = new AtomicBoolean();
    Runnable slow =
        () -> {
          failed.acquireUninterruptibly();
          ended.set(true);
        };
    Runnable failing =
        () -> {
          failed.release();
          throw FAILURE;
        };
    assertThatThrownBy(() -> onTwoThreads(slow, failing)).isSameAs(FAILURE);
    assertThat(ended).isTrue();
  }

  private static void onTwoThreads(Runnable first, Runnable second) {
    Workers.limitedTo(
        2,
        () -> {
          Workers.together(first, second);
          return true;
        });
  }
}
