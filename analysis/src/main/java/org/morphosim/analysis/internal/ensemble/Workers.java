package org.morphosim.analysis.internal.ensemble;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Does numbered tasks on several threads, and hands over their results in order. */
public final class Workers {
  /** The most threads that {@link #map} may use when it is called on this one. */
  private static final ThreadLocal<Integer> ALLOWED = ThreadLocal.withInitial(Workers::allCores);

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

  /** Does some work in which {@link #map} uses at most this many threads. */
  public static <T> T limitedTo(int threads, Supplier<T> work) {
    int before = ALLOWED.get();
    ALLOWED.set(threads);
    try {
      return work.get();
    } finally {
      ALLOWED.set(before);
    }
  }

  /** Applies a function to each item, on all cores. Calls within the function share them. */
  public static <A, B> List<B> map(List<A> items, Function<A, B> function) {
    int threads = ALLOWED.get();
    if (threads == 1 || items.size() < 2) {
      return items.stream().map(function).toList();
    }
    int each = Math.max(1, threads / items.size());
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(threads, items.size()), Workers::daemon);
    try {
      List<Future<B>> running =
          items.stream()
              .map(item -> pool.submit(() -> limitedTo(each, () -> function.apply(item))))
              .toList();
      return running.stream().map(Workers::await).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  /** The same, as a stage of some longer work. */
  public static <A, B> List<B> map(
      List<A> items, Function<A, B> function, String stage, Progress progress) {
    if (!items.isEmpty()) {
      progress.begin(stage, items.size());
    }
    return map(
        items,
        item -> {
          B result = function.apply(item);
          progress.advance(1);
          return result;
        });
  }

  /** Starts a task on a thread of its own. */
  public static <T> Future<T> inBackground(Callable<T> task) {
    FutureTask<T> result = new FutureTask<>(task);
    daemon(result).start();
    return result;
  }

  /** Does two jobs at once if two threads are allowed. A failure waits for the other to end. */
  public static void together(Runnable first, Runnable second) {
    if (ALLOWED.get() == 1) {
      first.run();
      second.run();
      return;
    }
    Future<?> other = inBackground(Executors.callable(first));
    try {
      second.run();
    } finally {
      await(other);
    }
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
