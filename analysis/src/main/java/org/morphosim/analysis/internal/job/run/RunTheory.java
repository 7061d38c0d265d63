package org.morphosim.analysis.internal.job.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/** The theory of a run, which a spare core can work out while the molecules are simulated. */
final class RunTheory implements AutoCloseable {
  /** Solving ahead keeps the mean of every site at every sample, so it is done only up to this. */
  private static final double MOST_KEPT_MEANS = 1e7;

  /** A single spare core is left to Java for this long, so that it compiles the engine first. */
  private static final Duration HEAD_START = Duration.ofMillis(500);

  private final CountDownLatch wanted = new CountDownLatch(1);
  private final Scenario scenario;
  private final Observables observables;
  private final FutureTask<Optional<Transport>> transport;
  private @Nullable Future<Solved> ahead;

  private record Solved(Prediction prediction, List<Expectation> samples, Validator validator) {}

  /** A prediction, and the verdict on an ensemble against it. */
  record Tested(Prediction prediction, Validation validation) {}

  RunTheory(Scenario scenario, Observables observables) {
    this.scenario = scenario;
    this.observables = observables;
    transport = new FutureTask<>(() -> Transport.briefly(scenario));
  }

  /**
   * Starts on another thread if a core is spare, unless the samples are too large to keep until
   * they are tested.
   */
  void solveAhead(int spareCores) {
    long releases =
        scenario.events().stream()
            .filter(event -> event.action() instanceof Action.Release)
            .count();
    int sites = observables.sites().count();
    double perSite =
        1.0 + (double) releases + (scenario.kinetics().source().burst() > 1 ? sites : 0);
    if (spareCores > 0 && perSite * sites * scenario.sampling().count() <= MOST_KEPT_MEANS) {
      ahead = Workers.inBackground(() -> solveAfter(spareCores == 1 ? HEAD_START : Duration.ZERO));
    }
  }

  /** Tests every sample of an ensemble. It may be called only once. */
  Tested test(Profiles ensemble) {
    if (ahead == null) {
      Validator validator = validator();
      Prediction prediction = Prediction.of(scenario, observables, validator.testing(ensemble));
      return new Tested(prediction, validator.conclude());
    }
    wanted.countDown();
    Solved solved = Workers.await(ahead);
    Prediction.Listener listener = solved.validator().testing(ensemble);
    for (int sample = 0; sample < solved.samples().size(); sample++) {
      listener.accept(sample, solved.samples().get(sample));
    }
    return new Tested(solved.prediction(), solved.validator().conclude());
  }

  /**
   * The report's main numbers, which are worked out once, ahead or when they are first wanted. A
   * result keeps this supplier, so it holds none of the samples' theory.
   */
  Supplier<Optional<Transport>> transport() {
    FutureTask<Optional<Transport>> task = transport;
    return () -> {
      task.run();
      return Workers.await(task);
    };
  }

  @Override
  public void close() {
    if (ahead != null) {
      ahead.cancel(true);
    }
  }

  @SuppressWarnings("CheckReturnValue") // Either end of the wait will do.
  private Solved solveAfter(Duration delay) throws InterruptedException {
    wanted.await(delay.toMillis(), TimeUnit.MILLISECONDS);
    List<Expectation> samples = new ArrayList<>();
    Prediction prediction =
        Prediction.of(
            scenario,
            observables,
            (sample, expected) -> {
              Workers.stopIfAbandoned();
              samples.add(expected);
            });
    transport.run();
    return new Solved(prediction, samples, validator());
  }

  private Validator validator() {
    return new Validator(scenario, observables.sites());
  }
}
