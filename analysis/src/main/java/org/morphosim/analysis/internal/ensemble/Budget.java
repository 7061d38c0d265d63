package org.morphosim.analysis.internal.ensemble;

import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** Works out, before anything is built, whether a job fits in memory and how long it will take. */
public final class Budget {
  /** These allow for arrays that are being copied as they grow. */
  private static final double BYTES_PER_MOLECULE = 48;

  private static final double BYTES_PER_TRACKED_JUMP = 32;
  private static final double BYTES_PER_SITE = 2500;

  /** Per observable and sample: the tally, and the ensemble's and the theory's profiles. */
  private static final double SHARED_BYTES_PER_VALUE = 64;

  private static final double THREAD_BYTES_PER_VALUE = 20;
  private static final double MAX_VALUES = 2e8;
  private static final double MAX_MOLECULES = 1e9;
  private static final double MAX_EVENTS = 1e18;

  /** Rough speeds of one core, good enough to tell minutes from days. */
  private static final double CLOCK_EVENTS_PER_SECOND = 1e8;

  private static final double ORDERED_EVENTS_PER_SECOND = 3e7;

  private final Scenario scenario;
  private final double sites;
  private final double values;
  private final Workload workload;
  private final double memory;

  public Budget(Scenario scenario) {
    this(scenario, 0.7 * (double) Runtime.getRuntime().maxMemory());
  }

  Budget(Scenario scenario, double memory) {
    this.scenario = scenario;
    this.memory = memory;
    int compartments = Compartment.of(scenario.kinetics().scheme()).size();
    double places = scenario.tissue().cells().count() + 1.0;
    sites = places * compartments;
    values = (sites + places) * scenario.sampling().count();
    if (values > MAX_VALUES || shared() + values * THREAD_BYTES_PER_VALUE > memory) {
      throw refusal(
          Words.count(scenario.sampling().count())
              + " samples of "
              + Words.count(scenario.tissue().cells().count())
              + " cells",
          "Raise sampleEvery, or use fewer cells");
    }
    workload = Workload.of(scenario);
  }

  /**
   * Checks that there is room for a scenario's profiles.
   *
   * @throws InputException if there is not
   */
  public static void checkTheory(Scenario scenario) {
    new Budget(scenario).workload();
  }

  /**
   * How many of the wanted threads there is memory for.
   *
   * @throws InputException if not even one replicate fits
   */
  public int threads(int wanted, int tracked) {
    double molecules = workload.peakMolecules();
    double tracks =
        2
            * BYTES_PER_TRACKED_JUMP
            * workload.events()
            * Math.min(1, tracked / Math.max(1, molecules));
    double room = memory - shared();
    double each = values * THREAD_BYTES_PER_VALUE + molecules * BYTES_PER_MOLECULE;
    if (!(each <= room && molecules <= MAX_MOLECULES)) {
      throw refusal(
          "about " + Words.number(molecules, 2) + " molecules at once",
          "Lower source.nu or the counts released");
    }
    if (!(workload.events() * scenario.replicates() <= MAX_EVENTS)) {
      throw new InputException(
          scenario.name()
              + ": about "
              + Words.number(workload.events(), 2)
              + " jumps in each replicate would never finish. Check the rates and their units.");
    }
    if (each + tracks > room) {
      throw refusal("the tracks of " + Words.count(tracked) + " molecules", "Lower --tracks");
    }
    return (int) Math.min(wanted, room / (each + tracks));
  }

  /** The most molecules that one replicate has room for. */
  public double roomForMolecules() {
    return Math.min(MAX_MOLECULES, (memory - shared()) / BYTES_PER_MOLECULE);
  }

  /** About how long one core takes over one replicate, in seconds. */
  public double seconds(EngineKind engine) {
    return workload.events()
        / (engine == EngineKind.GILLESPIE ? CLOCK_EVENTS_PER_SECOND : ORDERED_EVENTS_PER_SECOND);
  }

  public Workload workload() {
    return workload;
  }

  private double shared() {
    return sites * BYTES_PER_SITE + values * SHARED_BYTES_PER_VALUE;
  }

  private InputException refusal(String what, String fix) {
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
