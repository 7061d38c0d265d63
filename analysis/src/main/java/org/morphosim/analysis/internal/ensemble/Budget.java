package org.morphosim.analysis.internal.ensemble;

import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.replicate.Leaping;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/** Works out, before anything is built, whether a job fits in memory and how long it will take. */
public final class Budget {
  /** These allow for arrays that are being copied as they grow. */
  private static final double BYTES_PER_MOLECULE = 48;

  private static final double BYTES_PER_TRACKED_JUMP = 32;
  private static final double BYTES_PER_SITE = 2500;

  /** Per observable and sample: the tally, and the ensemble's and the theory's profiles. */
  private static final double SHARED_BYTES_PER_VALUE = 64;

  private static final double THREAD_BYTES_PER_VALUE = 20;

  private static final double MAX_MOLECULES = 1e9;

  /** Counts must stay exact in a double, and their sums and the events fit in a long. */
  private static final double MAX_COUNT = 1e15;

  private static final double MAX_SUM = 1e18;

  /** Each further set of rates has tables of its own, and each release a Krylov space. */
  private static final double BYTES_PER_SITE_AND_EVENT = 700;

  /** A leap without a matrix has tables of strides, which take room twice as they are made. */
  private static final double STRIDE_BYTES_PER_SITE = 8200;

  private static final double MOST_STRIDE_BYTES = 2.7e8;
  private static final double STRIDE_BYTES_PER_SECOND = 2e8;

  private static final double SECONDS_PER_CUBED_SITE = 1e-8;

  /** Rough speeds of one core, good enough to tell minutes from days. */
  private static final double CLOCK_EVENTS_PER_SECOND = 1.4e8;

  private static final double ORDERED_EVENTS_PER_SECOND = 3e7;
  private static final double LEAPED_SITES_PER_SECOND = 5e5;
  private static final double STRIDDEN_EVENTS_PER_SECOND = 3e8;

  private final Scenario scenario;
  private final double sites;
  private final double values;
  private final Workload workload;
  private final double memory;

  /**
   * Sizes up a scenario.
   *
   * @throws InputException if even its theory is too large
   */
  public Budget(Scenario scenario) {
    this(scenario, 0.7 * MemoryLimit.HEAP_BYTES);
  }

  Budget(Scenario scenario, double memory) {
    this.scenario = scenario;
    this.memory = memory;
    Tissue tissue = scenario.tissue();
    Scheme scheme = scenario.kinetics().scheme();
    int cells = tissue.cellCount();
    long listed =
        tissue.isRow()
            ? 1
            : 1 + scheme.pools().stream().filter(pool -> pool.place() != Place.CELL).count();
    sites = Sites.count(tissue, scheme);
    values = (sites + (double) (cells * listed)) * scenario.sampling().count();
    if (values > Sampling.MAX_VALUES || shared() + values * THREAD_BYTES_PER_VALUE > memory) {
      throw tooLarge(
          Words.count(scenario.sampling().count()) + " samples of " + Words.count(cells) + " cells",
          "Raise sampleEvery, or use fewer cells or events");
    }

    workload = Workload.of(scenario);
  }

  /** Checks that there is room for a scenario's theory, as the constructor does. */
  public static void checkTheory(Scenario scenario) {
    new Budget(scenario).workload();
  }

  /**
   * How many of the wanted threads there is memory for.
   *
   * @throws InputException if the engine cannot run even one replicate
   */
  public int threads(EngineKind engine, int wanted, int tracked) {
    engine.check(!scenario.isLinear(), tracked > 0);
    double molecules = workload.peakMolecules();
    String howMany = "about " + Words.number(molecules, 2) + " molecules at once";
    if (!(molecules <= Math.min(MAX_COUNT, MAX_SUM / scenario.replicates()))) {
      throw new InputException(
          scenario.name()
              + ": "
              + howMany
              + " are too many to count exactly. Lower source.nu or the counts released.");
    }
    boolean strides = !engine.drawsJumps() && !Leaping.byMatrix(scenario);
    double strideBytes = strides ? strideTables() : 0;
    double each =
        values * THREAD_BYTES_PER_VALUE
            + (scenario.tissues() > 1 ? tables() + strideBytes : 0)
            + (engine.drawsJumps() ? molecules * BYTES_PER_MOLECULE : 0);
    double room = memory - shared() - strideBytes;
    if (strides && each > room) {
      throw tooLarge("the leap engine's tables", "Use fewer events, or --engine gillespie");
    }
    if (engine.drawsJumps() && (each > room || molecules > MAX_MOLECULES)) {
      throw tooLarge(
          howMany,
          "Lower source.nu or the counts released"
              + (scenario.isLinear() ? ", or run with --engine leap" : ""));
    }
    if ((engine.drawsJumps() || strides || isBursty())
        && !(workload.events() * scenario.replicates() <= MAX_SUM)) {
      throw new InputException(
          scenario.name()
              + ": about "
              + Words.number(workload.events(), 2)
              + " jumps in each replicate would never finish. Check the rates and their units.");
    }
    double tracks = 2 * BYTES_PER_TRACKED_JUMP * trackedJumps(tracked);
    if (each + tracks > room) {
      throw tooLarge("the tracks of " + Words.count(tracked) + " molecules", "Lower --tracks");
    }
    return (int) Math.min(wanted, room / (each + tracks));
  }

  /** About how many jumps this many molecules of a replicate make. */
  public double trackedJumps(int tracked) {
    return workload.events() * Math.min(1, tracked / Math.max(1, workload.peakMolecules()));
  }

  /** The most molecules that one replicate has room for. */
  public double roomForMolecules() {
    return Math.min(MAX_MOLECULES, (memory - shared()) / BYTES_PER_MOLECULE);
  }

  /** About how long one core takes over one replicate, in seconds. */
  public double seconds(EngineKind engine) {
    double ordered = workload.events() / ORDERED_EVENTS_PER_SECOND;
    // A bursty steady start walks several molecules through their lives for each one it keeps.
    double start =
        isBursty() && scenario.start() == Start.STEADY
            ? 5
                * workload.peakMolecules()
                * workload.events()
                / Math.max(1, scenario.totalSecretion() * scenario.sampling().duration())
                / ORDERED_EVENTS_PER_SECOND
            : 0;
    return start
        + switch (engine) {
          case GILLESPIE ->
              scenario.isLinear() ? workload.events() / CLOCK_EVENTS_PER_SECOND : ordered;
          case DIRECT -> ordered;
          case LEAP -> leapingSeconds() + (isBursty() ? ordered / 4 : 0);
        };
  }

  public Workload workload() {
    return workload;
  }

  private double leapingSeconds() {
    double bySample = sites * scenario.sampling().count() / LEAPED_SITES_PER_SECOND;
    double setUps = (double) scenario.tissues() / scenario.replicates();
    if (Leaping.byMatrix(scenario)) {
      return bySample
          + (Leaping.hasEqualCells(scenario)
              ? 0
              : setUps * SECONDS_PER_CUBED_SITE * Math.pow(sites, 3));
    }
    return bySample
        + setUps * strideTables() / STRIDE_BYTES_PER_SECOND
        + workload.events() / STRIDDEN_EVENTS_PER_SECOND;
  }

  private boolean isBursty() {
    return scenario.kinetics().source().burst() > 1;
  }

  private double tables() {
    return sites * BYTES_PER_SITE_AND_EVENT * stages();
  }

  private double strideTables() {
    return Math.min(MOST_STRIDE_BYTES, sites * STRIDE_BYTES_PER_SITE) * stages();
  }

  /** One more than the events that may need tables of their own. */
  private double stages() {
    return 1.0
        + (double)
            scenario.events().stream()
                .filter(event -> !(event.action() instanceof Action.Light))
                .count();
  }

  private double shared() {
    return sites * BYTES_PER_SITE
        + (scenario.isUniformRow() ? 0 : tables())
        + values * SHARED_BYTES_PER_VALUE;
  }

  private InputException tooLarge(String what, String fix) {
    return new InputException(
        scenario.name()
            + ": "
            + what
            + " will not fit in the "
            + Words.number(memory / 1e9, 2)
            + " GB of memory that Java can spare. "
            + fix
            + ".");
  }
}
