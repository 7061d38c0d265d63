package org.morphosim.analysis.internal.job.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.files.store.ProfileFiles;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.report.run.Nonlinearity;
import org.morphosim.analysis.internal.report.run.Precision;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.analysis.internal.report.tissue.TissueOutput;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.Scenario;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A finished ensemble and what was concluded from it.
 *
 * @param transport the main numbers of a report, which other uses need not wait for
 * @param tracks how many molecules of each replicate were tracked
 * @param events jumps and secretions in all replicates
 * @param seconds the wall time spent simulating
 */
public record RunResult(
    Prediction theory,
    Profiles ensemble,
    Validation validation,
    Optional<Nonlinearity> nonlinearity,
    TissueOutput tissue,
    Supplier<Optional<Transport>> transport,
    EngineKind engine,
    int tracks,
    long events,
    double seconds) {
  /** Tests a finished run against its scenario's theory. */
  static RunResult of(Checkpoint done) {
    Scenario scenario = done.plan().scenario();
    return of(done, new RunTheory(scenario, new Observables(scenario)));
  }

  static RunResult of(Checkpoint done, RunTheory solver) {
    Profiles ensemble = done.tally().profiles();
    RunTheory.Tested tested = solver.test(ensemble);
    Prediction theory = tested.prediction();
    return new RunResult(
        theory,
        ensemble,
        tested.validation(),
        Nonlinearity.of(theory, ensemble),
        new TissueOutput(theory, ensemble),
        solver.transport(),
        done.plan().engine(),
        done.plan().tracks(),
        done.tally().events(),
        done.seconds());
  }

  public Scenario scenario() {
    return theory.scenario();
  }

  /** The run and its verdict, in a few lines. */
  public List<String> describe() {
    return new RunReport(this).lines();
  }

  /** Writes the tables and any report, and last the summary that marks them as complete. */
  RunResult write(ResultFolder folder, boolean withReport, ImageOutputs images) {
    TrackFile.publish(folder);
    if (withReport) {
      Workers.together(
          () -> writeTables(folder),
          () -> new RunReport(this).page(images, images.write(this, folder)).write(folder));
    } else {
      writeTables(folder);
    }
    folder.write(ResultFolder.SUMMARY, summary());
    return this;
  }

  private void writeTables(ResultFolder folder) {
    ProfileFiles.write(folder, theory, ensemble);
    if (scenario().tissue().isRow()) {
      folder.write("precision.csv", new Precision(theory, ensemble).csv());
    }
    tissue.write(folder);
  }

  private JsonNode summary() {
    ObjectNode summary =
        StoredRun.newVersioned(scenario())
            .put("engine", engine.label())
            .put("replicates", scenario().replicates())
            .put("events", engine.drawsJumps() ? Long.valueOf(events) : null)
            .put("seconds", seconds);
    ObjectNode verdict =
        summary
            .putObject("validation")
            .put("verdict", validation.verdict().label())
            .put("p", validation.p())
            .put("falseAlarmRate", Validation.FALSE_ALARM_RATE);
    Json.put(verdict, "detectableInTotal", validation.detectableInTotal());
    Json.put(verdict, "detectableInSite", validation.detectableInSite());
    validation
        .worst()
        .ifPresent(
            worst ->
                verdict
                    .putObject("worst")
                    .put("what", worst.what())
                    .put("time_s", worst.time())
                    .put("observed", worst.observed())
                    .put("expected", worst.expected()));
    validation.failingCells().forEach(verdict.putArray("cells")::add);
    nonlinearity.ifPresent(found -> found.addTo(summary));
    return summary;
  }
}
