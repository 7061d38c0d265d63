package org.morphosim.analysis.internal.ensemble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Does numbered tasks on several threads, and hands over their results in order. */
public final class Workers {
  private Workers() {}

  /** The number of threads to use when nobody says otherwise. */
  public static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /**
   * Runs tasks {@code from} up to but not including {@code to}. The receiver is called on this
   * thread. Only a few results wait at any time, so memory does not grow with their number.
   */
  public static <T> void inOrder(
      int from, int to, int threads, IntFunction<T> task, Consumer<T> receiver) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      Deque<Future<T>> running = new ArrayDeque<>();
      int next = from;
      while (next < to || !running.isEmpty()) {
        while (next < to && running.size() < 2 * threads) {
          int number = next++;
          running.add(pool.submit(() -> task.apply(number)));
        }
        receiver.accept(await(running.removeFirst()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Applies a function to each item, on all cores. */
  public static <A, B> List<B> map(List<A> items, Function<A, B> function) {
    List<B> results = new ArrayList<>();
    inOrder(0, items.size(), allCores(), i -> function.apply(items.get(i)), results::add);
    return results;
  }

  /** Lets a long task end early once its result is no longer wanted. */
  public static void stopIfAbandoned() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Waits for a result, and throws whatever its task threw. */
  public static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** A thread that does not keep the program alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "morphosim-worker");
    thread.setDaemon(true);
    return thread;
  }
}
