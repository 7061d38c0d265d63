package org.morphosim.analysis.internal.job;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;

/** One of several parts of a job, counted from 0. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(0, 1);

  private static final int MOST = 100_000;

  /** Reads {@code I/N}. */
  public static Shard parse(Field field) {
    Matcher parts = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*").matcher(field.text());
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.index >= shard.count || shard.count > MOST) {
      throw field.error(
          "expected I/N, with I from 0 to N - 1 and N at most "
              + Words.count(MOST)
              + ". The first of ten is 0/10.");
    }
    return shard;
  }

  public boolean isWhole() {
    return count == 1;
  }

  /** The first of this shard's stretch of some items. */
  public int from(int items) {
    return (int) ((long) items * index / count);
  }

  /** The first item after that stretch. */
  public int to(int items) {
    return new Shard(index + 1, count).from(items);
  }

  /**
   * The seed for a scenario that has none: that of the job being resumed, or else a new one.
   *
   * @throws InputException if this is one of several shards, which could not agree on one
   */
  public long missingSeed(Optional<Scenario> resumed) {
    if (!isWhole()) {
      throw new InputException(
          "--shard "
              + this
              + ": the shards must share a seed, and the scenario has none. Add one, as in --set"
              + " seed=1.");
    }
    return resumed.map(Scenario::seed).orElseGet(ScenarioText::anySeed);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
