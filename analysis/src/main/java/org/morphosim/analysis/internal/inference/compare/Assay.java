package org.morphosim.analysis.internal.inference.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.Uptake;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Place;

/** An experiment whose result is a share of some reference signal, so that intensity drops out. */
public enum Assay {
  STEADY_PROFILE("Steady profile", "C / peak", 0),
  FRAP_1H("FRAP, 1 h", "Recovery", 3600),
  FRAP_8H("FRAP, 8 h", "Recovery", 8 * 3600),
  FORMATION("Gradient formation", "Share of the steady level", 8 * 3600),
  SOURCE_OFF("Source shut off", "Share of the level before", 8 * 3600),
  ENDOCYTOSIS_BLOCKED("Endocytosis blocked", "Share of the level before", 3600),
  EXTRACELLULAR("Extracellular fraction", "Share outside cells", 0),
  UPTAKE("Uptake, 1 h", "Share of the dye at 1 h", 3600),
  PHOTOCONVERSION("Photoconversion, 1 h", "Share now in other cells", 3600),
  SHADOW("Shadow of a clone", "Share of the level without it", 0);

  /** The share that a bleach leaves visible, unless a scenario has its own. */
  static final double SURVIVAL = 0.16;

  /** Readings are a minute apart in the first hour, and eight minutes apart after it. */
  private static final int EARLY_INTERVAL = 60;

  private static final int LATE_INTERVAL = 480;
  private static final int FIRST_HOUR = 3600;

  private final String title;
  private final String quantity;
  private final double duration;

  /** The expected result at one time or position, and its noise from molecule numbers. */
  public record Reading(double at, double value, double deviation) {}

  Assay(String title, String quantity, double duration) {
    this.title = title;
    this.quantity = quantity;
    this.duration = duration;
  }

  public String title() {
    return title;
  }

  public String quantity() {
    return quantity;
  }

  /** Zero for an assay of the steady state. */
  public double duration() {
    return duration;
  }

  /** Whether it gives one number, and not a curve. */
  public boolean isOneReading() {
    return duration == 0 && this != STEADY_PROFILE;
  }

  /** Its results in a uniform row, at no more than so many times or positions. */
  public double[] values(Scenario scenario, int most) {
    return Series.thin(
        run(scenario, SURVIVAL).stream().mapToDouble(Reading::value).toArray(), most);
  }

  /** Runs on a scenario's rates, without its events. A bleach leaves {@code survival} visible. */
  List<Reading> run(Scenario scenario, double survival) {
    return run(scenario, scenario.tissue(), survival);
  }

  /**
   * The same readings with the tissue's ends moved out of reach. The variance under bursts is too
   * costly in so wide a tissue, so bursts are taken to raise it as much as in the scenario's own.
   */
  List<Reading> runWithoutEnds(Scenario scenario, double survival) {
    if (scenario.kinetics().source().burst() == 1) {
      return run(
          scenario,
          Preparation.widened(scenario, this == ENDOCYTOSIS_BLOCKED ? duration : 0),
          survival);
    }
    Scenario even = scenario.linearised();
    List<Reading> withBursts = run(scenario, survival);
    List<Reading> without = run(even, survival);
    List<Reading> wide = runWithoutEnds(even, survival);
    return IntStream.range(0, wide.size())
        .mapToObj(
            i -> {
              double poisson = without.get(i).deviation();
              double excess = poisson > 0 ? withBursts.get(i).deviation() / poisson : 1;
              return new Reading(
                  wide.get(i).at(), wide.get(i).value(), excess * wide.get(i).deviation());
            })
        .toList();
  }

  /** The scenario's own tissue chooses the cells that are read, and {@code tissue} holds them. */
  private List<Reading> run(Scenario scenario, Tissue tissue, double survival) {
    Scenario steady =
        Preparation.withNamedUptake(scenario)
            .withStart(Start.STEADY)
            .withEvents(List.of())
            .withTissue(tissue);
    Sites sites = steady.sites();
    Expectation before = new TimeCourse(steady).at(0);
    Cells watched = Preparation.besideSource(scenario);
    SiteSum region = SiteSum.total(sites, watched);
    double level = before.mean(region);
    return switch (this) {
      case STEADY_PROFILE -> profile(steady, scenario.tissue().everywhere(), before);
      case FRAP_1H, FRAP_8H ->
          follow(after(steady, new Action.Bleach(watched, survival)), region, level);
      case FORMATION -> follow(steady.withStart(Start.EMPTY), region, level);
      case SOURCE_OFF ->
          follow(after(steady, new Action.SetRates(Map.of(Source.RATE_NAME, 0.0))), region, level);
      case ENDOCYTOSIS_BLOCKED ->
          follow(after(steady, new Action.SetRates(Preparation.blocked(steady))), region, level);
      case EXTRACELLULAR -> List.of(outside(sites, before));
      case UPTAKE -> uptake(steady, watched);
      case PHOTOCONVERSION -> conversion(steady, watched, before);
      case SHADOW -> List.of(shadow(steady, watched, before));
    };
  }

  private double[] times() {
    return Arrays.stream(new Sampling(duration, EARLY_INTERVAL).times())
        .filter(time -> time <= FIRST_HOUR || Math.round(time) % LATE_INTERVAL == 0)
        .toArray();
  }

  private static Scenario after(Scenario steady, Action action) {
    return steady.withEvents(List.of(new Event(0, action)));
  }

  private List<Reading> follow(Scenario scenario, SiteSum sum, double reference) {
    TimeCourse course =
        new TimeCourse(scenario.withSampling(new Sampling(duration, EARLY_INTERVAL)));
    return Arrays.stream(times())
        .mapToObj(time -> reading(time, course.at(time), sum, reference))
        .toList();
  }

  /** The noise is the most that it can be: as if the molecules of a burst stayed together. */
  private List<Reading> uptake(Scenario steady, Cells watched) {
    Source source = steady.kinetics().source();
    double[] times = times();
    double[] dye =
        Series.map(
            Uptake.signal(steady.linearised(), watched, times),
            each -> each * source.secretionRate());
    double last = dye[dye.length - 1];
    return IntStream.range(0, times.length)
        .mapToObj(
            i -> new Reading(times[i], dye[i] / last, Math.sqrt(source.burst() * dye[i]) / last))
        .toList();
  }

  /** The converted molecules that are found where the light did not reach. */
  private List<Reading> conversion(Scenario steady, Cells lit, Expectation before) {
    BitSet covered = steady.sites().covering(lit);
    SiteSum beyond =
        SiteSum.of(
            IntStream.range(0, steady.sites().count())
                .filter(site -> !covered.get(site))
                .toArray());
    return follow(
        after(steady, new Action.Convert(lit, 1)),
        beyond,
        before.mean(SiteSum.of(covered.stream().toArray())));
  }

  /** The two watched cells nearer the source take nothing up, and the other two are read. */
  private static Reading shadow(Scenario steady, Cells watched, Expectation without) {
    Cells left = new Cells(watched.from(), watched.from() + 1);
    Cells right = new Cells(watched.to() - 1, watched.to());
    boolean rightwards = watched.from() > steady.sourceSpan().to();
    Clone clone = new Clone("", rightwards ? left : right, Preparation.blocked(steady));
    SiteSum behind = SiteSum.total(steady.sites(), rightwards ? right : left);
    Scenario cloned = steady.withKinetics(steady.kinetics().withClones(List.of(clone)));
    try {
      return reading(0, new TimeCourse(cloned).at(0), behind, without.mean(behind));
    } catch (InputException pilesUp) {
      return new Reading(0, Double.NaN, Double.NaN);
    }
  }

  /** Positions count from the middle of the source. */
  private static List<Reading> profile(Scenario scenario, Cells cells, Expectation steady) {
    Sites sites = scenario.sites();
    Cells source = scenario.sourceSpan();
    IntFunction<SiteSum> total = n -> SiteSum.total(sites, new Cells(n, n));
    double peak =
        source.numbers().mapToDouble(n -> steady.mean(total.apply(n))).max().orElseThrow();
    return cells
        .numbers()
        .mapToObj(
            n ->
                reading(
                    (n - source.middle()) * scenario.tissue().cellSize(),
                    steady,
                    total.apply(n),
                    peak))
        .toList();
  }

  private static Reading outside(Sites sites, Expectation steady) {
    SiteSum outside =
        SiteSum.of(
            IntStream.range(0, sites.count())
                .filter(site -> sites.get(site).compartment().place() != Place.CELL)
                .toArray());
    return reading(
        0, steady, outside, steady.mean(SiteSum.total(sites, sites.tissue().everywhere())));
  }

  private static Reading reading(double at, Expectation expected, SiteSum sum, double reference) {
    return new Reading(
        at, expected.mean(sum) / reference, Math.sqrt(expected.varianceBound(sum)) / reference);
  }
}
