package org.morphosim.analysis.api;

import java.nio.file.Path;
import java.util.List;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.files.store.StoredRun;

/** The averaged replicates of a scenario. */
public final class Ensemble {
  private final StoredRun run;

  Ensemble(
      org.morphosim.sim.internal.scenario.Scenario scenario,
      org.morphosim.analysis.internal.theory.observable.Profiles profiles) {
    run = new StoredRun(scenario, profiles);
  }

  /** Opens a finished result folder, of this release or any earlier one. */
  public static Ensemble open(Path folder) {
    StoredRun stored = StoredRun.open(folder, List.of());
    return new Ensemble(stored.scenario(), stored.profiles());
  }

  /** The scenario that was run. */
  public Scenario scenario() {
    return new Scenario(run.scenario());
  }

  /** The simulated counts. */
  public Profiles profiles() {
    return new Profiles(run.scenario(), run.profiles());
  }

  /**
   * Tests the ensemble against the theory of its scenario, after any changes such as {@code
   * "model.ko=3e-4"}.
   */
  public Validation validate(String... assignments) {
    StoredRun changed = run.with(List.of(assignments));
    return new Validation(Validator.validate(changed.scenario(), changed.profiles()));
  }
}
