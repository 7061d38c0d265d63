package org.morphosim.sim.internal.replicate;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.engine.Tracker;

/**
 * Who watches a replicate. None of them can change it.
 *
 * @param tracker follows individual molecules, if not null
 * @param heartbeat told how many more events have been drawn; it may throw to abandon the run
 */
public record Observers(Sampler sampler, @Nullable Tracker tracker, LongConsumer heartbeat) {
  /** Receives the samples, in order. */
  @FunctionalInterface
  public interface Sampler {
    /** Takes the visible count of every site. The array is the receiver's to keep. */
    void accept(int sample, long[] counts);
  }

  /** Watches the samples and nothing else. */
  public static Observers sampling(Sampler sampler) {
    return new Observers(sampler, null, events -> {});
  }

  public Observers withTracker(Tracker other) {
    return new Observers(sampler, other, heartbeat);
  }

  public Observers withHeartbeat(LongConsumer other) {
    return new Observers(sampler, tracker, other);
  }
}
