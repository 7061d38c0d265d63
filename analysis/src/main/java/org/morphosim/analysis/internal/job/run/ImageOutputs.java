package org.morphosim.analysis.internal.job.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.files.stack.Hyperstack;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.tissue.Movie;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;

/** Which of a movie and image stacks a run adds to its folder. They change no other result. */
public record ImageOutputs(boolean movie, boolean stacks) {
  public static final ImageOutputs NONE = new ImageOutputs(false, false);

  /**
   * Refuses at the start what would fail at the end.
   *
   * @throws InputException if one of them cannot be made
   */
  void check(RunPlan plan) {
    if (!plan.shard().isWhole() && hasAny()) {
      throw new InputException(
          "--movie and --stack need the whole ensemble. Merge the shards, and then give them to"
              + " `run --resume` on the merged folder.");
    }
    if (movie) {
      Movie.check(plan.scenario());
    }
    if (stacks) {
      // Laying it out finds its size.
      new Hyperstack(plan.scenario());
    }
  }

  /** Writes them, and returns the movie if there is one. Replicate 0 is run again for them. */
  Optional<Movie> write(RunResult result, ResultFolder folder) {
    if (!hasAny()) {
      return Optional.empty();
    }
    Simulation simulation = new Simulation(result.scenario(), result.engine());
    List<double[]> replicate = new ArrayList<>();
    simulation.run(
        0,
        Observers.sampling(
            (sample, counts) -> replicate.add(Arrays.stream(counts).asDoubleStream().toArray())));
    if (stacks) {
      Hyperstack stack = new Hyperstack(result.scenario());
      folder.write("stack-replicate.tif", stack.of(simulation.sites(), replicate::get));
      folder.write("stack-mean.tif", stack.of(simulation.sites(), result.ensemble()::means));
    }
    Optional<Movie> made =
        movie
            ? Optional.of(new Movie(result.theory(), result.ensemble(), replicate::get))
            : Optional.empty();
    made.ifPresent(each -> each.write(folder));
    return made;
  }

  /** Comparing with {@link #NONE} would make every run link a record's equals, which is slow. */
  private boolean hasAny() {
    return movie || stacks;
  }
}
