package org.morphosim.analysis.internal.inference.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.random.Streams;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scenario.Start;

/**
 * Runs pulse-chase experiments on a model, each in a tissue too wide for its ends to matter. For a
 * hexagonal sheet that is a tube of two rows, which along x is the endless sheet.
 */
final class PulseChaseSimulator {
  static final int BATCHES = 20;

  /**
   * Where molecules jump very often, fewer are released: this many jumps for each one asked for.
   */
  private static final double JUMPS_PER_MOLECULE = 300;

  private static final int FEWEST_PER_BATCH = 100;
  private static final double MOST_JUMPS = 3e10;
  private static final int NARROWEST_HALF = 16;
  private static final int WIDEST_HALF = 20_000;

  private final Scenario model;
  private final int threads;
  private final UniformRandomProvider seeds;

  PulseChaseSimulator(Scenario scenario, int threads) {
    Source none = new Source(new Cells(0, 0), 0, 1);
    model =
        scenario
            .withKinetics(new Kinetics(scenario.kinetics().model(), none))
            .withStart(Start.EMPTY);
    this.threads = threads;
    seeds = Streams.observation(scenario.seed(), 0);
  }

  /** Releases about this many molecules in each sublattice, and counts them after the lag. */
  TransferJackknife run(double lag, long molecules) {
    Tissue tissue = tissueFor(lag);
    Sites sites = sites(tissue);
    List<Sublattice> origins = Sublattice.of(sites);
    List<double[][]> batches =
        Stream.generate(() -> new double[origins.size()][sites.count()]).limit(BATCHES).toList();
    for (int i = 0; i < origins.size(); i++) {
      int origin = i;
      if (origins.get(origin).side() != Compartment.Side.RIGHT) {
        long size = batchSize(origin, lag, molecules);
        Simulation simulation =
            new Simulation(
                pulse(tissue, origin, size, lag).withSeed(seeds.nextLong()), EngineKind.GILLESPIE);
        Workers.inOrder(
            0,
            BATCHES,
            threads,
            batch ->
                simulation
                    .run(
                        batch,
                        Observers.sampling(
                            (sample, counts) ->
                                Arrays.setAll(
                                    batches.get(batch)[origin],
                                    site -> (double) counts[site] / (double) size)))
                    .time(),
            finished -> {});
      }
    }
    return new TransferJackknife(sites, lag, batches);
  }

  /** Where theory expects molecules from one sublattice to be after the lag. */
  Transfer expected(int origin, double lag) {
    Tissue tissue = tissueFor(lag);
    Scenario pulse = pulse(tissue, origin, 1, lag);
    double[][] finds = new double[origin + 1][];
    finds[origin] = new TimeCourse(pulse).at(lag).means();
    return new Transfer(sites(tissue), Sublattice.of(sites(tissue)), lag, finds);
  }

  /** The squared length of the hops within a gap pool, over twice the time spent in that pool. */
  Estimate freeDiffusion(int gaps, double lag, long molecules) {
    long size = batchSize(gaps, lag, molecules);
    Simulation simulation =
        new Simulation(
            pulse(tissueFor(lag), gaps, size, lag).withSeed(seeds.nextLong()),
            EngineKind.GILLESPIE);
    List<HopCounter> batches = new ArrayList<>();
    Workers.inOrder(
        0,
        BATCHES,
        threads,
        batch -> {
          HopCounter counter =
              new HopCounter(
                  simulation.sites(), sublattices().get(gaps).compartment(), (int) size, lag);
          simulation.run(batch, Observers.sampling((sample, counts) -> {}).withTracker(counter));
          return counter;
        },
        batches::add);
    double squares = batches.stream().mapToDouble(HopCounter::squaredLength).sum();
    double time = batches.stream().mapToDouble(HopCounter::timeInPool).sum();
    return Estimate.jackknife(
        squares / (2 * time),
        batches.stream()
            .mapToDouble(own -> (squares - own.squaredLength()) / (2 * (time - own.timeInPool())))
            .toArray());
  }

  private long batchSize(int origin, double lag, long molecules) {
    double jumps = Workload.of(pulse(tissue(NARROWEST_HALF), origin, 1, lag)).events();
    long size =
        Math.max(
            FEWEST_PER_BATCH,
            (long) ((double) molecules * Math.min(1, JUMPS_PER_MOLECULE / jumps) / BATCHES));
    if (jumps * FEWEST_PER_BATCH * BATCHES > MOST_JUMPS) {
      throw new InputException(
          model.name()
              + ": a molecule jumps about "
              + Words.number(jumps, 2)
              + " times in "
              + Words.time(lag)
              + ", which is too many to follow. Bring the fastest and slowest rates closer, or use"
              + " `theory`.");
    }
    return size;
  }

  /** Widens the tissue until theory leaves less than 10⁻⁹ of any pulse in its outer halves. */
  private Tissue tissueFor(double lag) {
    for (int half = NARROWEST_HALF; half <= WIDEST_HALF; half *= 2) {
      Tissue tissue = tissue(half);
      double middle = tissue.cell(Sublattice.middleCell(tissue)).centre().x();
      SiteSum outskirts =
          SiteSum.total(
              sites(tissue),
              new Region.Strip(
                  true, middle + half * tissue.cellSize() / 2, Double.POSITIVE_INFINITY));
      if (IntStream.range(0, sublattices().size())
          .allMatch(
              origin ->
                  new TimeCourse(pulse(tissue, origin, 1, lag)).at(lag).mean(outskirts) < 1e-9)) {
        return tissue;
      }
    }
    throw new InputException(
        model.name()
            + ": molecules travel over thousands of cells in "
            + Words.time(lag)
            + ", which is too far to follow. Raise cellSize, or use `theory`.");
  }

  /** The sublattices, in the order by which releases are numbered. */
  List<Sublattice> sublattices() {
    return Sublattice.of(sites(tissue(1)));
  }

  private Tissue tissue(int half) {
    double cellSize = model.tissue().cellSize();
    return (model.tissue().isRow()
            ? new Row(new Cells(-half, half), cellSize)
            : new Hexagonal(2 * half + 1, 2, cellSize, true))
        .build();
  }

  private Sites sites(Tissue tissue) {
    return new Sites(tissue, model.kinetics().scheme());
  }

  private Scenario pulse(Tissue tissue, int origin, long count, double lag) {
    Sites sites = sites(tissue);
    return model
        .withTissue(tissue)
        .withSampling(new Sampling(lag, lag))
        .withEvents(List.of(new Event(0, Sublattice.of(sites).get(origin).release(sites, count))));
  }
}
