package org.morphosim.analysis.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import tools.jackson.databind.JsonNode;

/**
 * A folder's part in a job.
 *
 * @param job everything that must be the same in all parts
 */
public record SavedShard(Path folder, JsonNode job, Shard shard, boolean finished) {
  private static final int MOST_NAMED = 20;

  /**
   * Checks that this folder can be carried on as another job, whose replicates may differ.
   *
   * @throws InputException if it cannot
   */
  public void checkResumes(JsonNode wanted, Shard wantedShard) {
    String replicates = "scenario.replicates";
    Optional<String> difference =
        shard.equals(wantedShard)
            ? Json.difference(job, wanted, Set.of("scenario.name", replicates))
            : Optional.of("shard is " + shard + ", not " + wantedShard);
    if (difference.isPresent()) {
      throw anotherJob(folder, difference.get());
    }
  }

  /** The refusal to resume a folder, given a difference such as "seed is 1, not 2". */
  public static InputException anotherJob(Path folder, String difference) {
    return new InputException(
        folder
            + ": it holds another job, whose "
            + difference
            + ". Resume with the same scenario and options, or choose another folder with --out.");
  }

  /**
   * The shards of one whole job, in order.
   *
   * @throws InputException naming every one that is foreign, repeated, unfinished or missing
   */
  public static List<SavedShard> assemble(List<SavedShard> shards) {
    SavedShard typical =
        shards.stream()
            .collect(
                Collectors.groupingBy(
                    saved -> List.of(saved.job, saved.shard.count()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElseThrow()
            .get(0);
    List<String> problems = new ArrayList<>();
    Map<Integer, SavedShard> found = new TreeMap<>();
    for (SavedShard saved : shards) {
      Optional<String> difference = saved.differenceFrom(typical);
      SavedShard earlier =
          difference.isPresent() ? null : found.putIfAbsent(saved.shard.index(), saved);
      if (difference.isPresent()) {
        problems.add(saved.foreign(difference.get()));
      } else if (earlier != null) {
        problems.add(
            "Repeated: shard "
                + saved.shard
                + ", in "
                + earlier.folder
                + " and "
                + saved.folder
                + ". Leave one out.");
      } else if (!saved.finished) {
        problems.add(
            "Unfinished: shard "
                + saved.shard
                + ", in "
                + saved.folder
                + ". Run it again with --resume.");
      }
    }
    List<Integer> missing =
        IntStream.range(0, typical.shard.count())
            .boxed()
            .filter(index -> !found.containsKey(index))
            .toList();
    if (!missing.isEmpty()) {
      problems.add(
          "Missing: "
              + missing.stream()
                  .limit(MOST_NAMED)
                  .map(index -> new Shard(index, typical.shard.count()).toString())
                  .collect(Collectors.joining(", "))
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more"
                  : "")
              + ". Run each with --shard.");
    }
    if (!problems.isEmpty()) {
      throw notOneJob(problems);
    }
    return List.copyOf(found.values());
  }

  /** The problem that this folder is from another job. */
  public String foreign(String difference) {
    return "Foreign: " + folder + ", whose " + difference + ". Leave it out.";
  }

  /** The refusal to merge. */
  public static InputException notOneJob(List<String> problems) {
    return new InputException(
        "these folders are not one whole job.\n  " + String.join("\n  ", problems));
  }

  private Optional<String> differenceFrom(SavedShard other) {
    return shard.count() == other.shard.count()
        ? Json.difference(job, other.job, Set.of("scenario.name"))
        : Optional.of("number of shards is " + shard.count() + ", not " + other.shard.count());
  }
}
