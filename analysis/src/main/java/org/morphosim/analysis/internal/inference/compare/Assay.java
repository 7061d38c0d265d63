package org.morphosim.analysis.internal.inference.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.sim.internal.scheme.Table;

/** An experiment whose result is a share of some reference signal, so that intensity drops out. */
public enum Assay {
  STEADY_PROFILE("Steady profile", "C / peak", 0),
  FRAP_1H("FRAP, 1 h", "Recovery", 3600),
  FRAP_8H("FRAP, 8 h", "Recovery", 8 * 3600),
  FORMATION("Gradient formation", "Share of the steady level", 8 * 3600),
  SOURCE_OFF("Source shut off", "Share of the level before", 8 * 3600),
  ENDOCYTOSIS_BLOCKED("Endocytosis blocked", "Share of the level before", 3600),
  EXTRACELLULAR("Extracellular fraction", "Share outside cells", 0);

  /** Readings are a minute apart in the first hour, and eight minutes apart after it. */
  private static final int EARLY_INTERVAL = 60;

  private static final int LATE_INTERVAL = 480;
  private static final int FIRST_HOUR = 3600;

  /** The most cells by which an end is moved away. */
  private static final int WIDEST_MARGIN = 5000;

  private static final int WATCHED_CELLS = 4;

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
      return run(scenario, widened(scenario), survival);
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

  /**
   * A molecule must get to an end and back to matter. That is rare beyond eight decay lengths or,
   * while nothing is taken up, beyond three standard deviations of free diffusion.
   */
  private Tissue widened(Scenario scenario) {
    double diffusion =
        scenario.kinetics().scheme().pools().stream()
            .mapToDouble(Scheme.Pool::diffusion)
            .max()
            .orElseThrow();
    double reach =
        8 * DecayLength.of(scenario).exact()
            + (this == ENDOCYTOSIS_BLOCKED ? 3 * Math.sqrt(2 * diffusion * duration) : 0);
    Row own = scenario.tissue().row();
    int margin = (int) Math.min(WIDEST_MARGIN, Math.ceil(reach / own.cellSize()));
    return new Row(
            new Cells(own.cells().from() - margin, own.cells().to() + margin), own.cellSize())
        .build();
  }

  /** The scenario's own tissue chooses the cells that are read, and {@code tissue} holds them. */
  private List<Reading> run(Scenario scenario, Tissue tissue, double survival) {
    Scenario steady =
        withNamedUptake(scenario).withStart(Start.STEADY).withEvents(List.of()).withTissue(tissue);
    Sites sites = steady.sites();
    Expectation before = new TimeCourse(steady).at(0);
    Cells watched = besideSource(scenario);
    List<Action> actions =
        switch (this) {
          case FRAP_1H, FRAP_8H -> List.of(new Action.Bleach(watched, survival));
          case SOURCE_OFF -> List.of(new Action.SetRates(Map.of(Source.RATE_NAME, 0.0)));
          case ENDOCYTOSIS_BLOCKED ->
              List.of(
                  new Action.SetRates(
                      steady.kinetics().names().stream()
                          .filter(name -> name.startsWith("uptake "))
                          .collect(Collectors.toMap(name -> name, name -> 0.0))));
          default -> List.of();
        };
    if (duration == 0) {
      return this == STEADY_PROFILE
          ? profile(steady, scenario.tissue().everywhere(), before)
          : List.of(outside(sites, before));
    }
    SiteSum region = SiteSum.total(sites, watched);
    Sampling sampling = new Sampling(duration, EARLY_INTERVAL);
    TimeCourse course =
        new TimeCourse(
            steady
                .withStart(this == FORMATION ? Start.EMPTY : Start.STEADY)
                .withSampling(sampling)
                .withEvents(actions.stream().map(action -> new Event(0, action)).toList()));
    return Arrays.stream(sampling.times())
        .filter(time -> time <= FIRST_HOUR || Math.round(time) % LATE_INTERVAL == 0)
        .mapToObj(time -> reading(time, course.at(time), region, before.mean(region)))
        .toList();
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
    return new Reading(at, expected.mean(sum) / reference, expected.deviation(sum) / reference);
  }

  private static Cells besideSource(Scenario scenario) {
    Cells tissue = scenario.tissue().everywhere();
    Cells source = scenario.sourceSpan();
    if (source.to() + WATCHED_CELLS <= tissue.to()) {
      return new Cells(source.to() + 1, source.to() + WATCHED_CELLS);
    }
    if (source.from() - WATCHED_CELLS < tissue.from()) {
      throw new InputException(
          scenario.name()
              + ": the assays watch the "
              + WATCHED_CELLS
              + " cells beside the source, and there are not that many. Widen the tissue.");
    }
    return new Cells(source.from() - WATCHED_CELLS, source.from() - 1);
  }

  /** Gives every transition into a cell a rate of its own, so that those alone can be blocked. */
  private static Scenario withNamedUptake(Scenario scenario) {
    Model model = scenario.kinetics().model();
    Scheme scheme = model.scheme();
    Map<String, Double> values = new HashMap<>(model.values());
    List<Table.TransitionRow> rows = new ArrayList<>(model.table().transitions());
    for (int i = 0; i < rows.size(); i++) {
      Scheme.Transition each = scheme.transitions().get(i);
      if (each.to() != Scheme.DEGRADED
          && scheme.pools().get(each.to()).place() == Place.CELL
          && scheme.pools().get(each.from()).place() != Place.CELL) {
        values.put("uptake " + i, each.rate());
        rows.set(
            i,
            new Table.TransitionRow(
                rows.get(i).from(), rows.get(i).to(), new Rate.Named("uptake " + i)));
      }
    }
    Table table =
        new Table(model.table().type(), List.copyOf(values.keySet()), model.table().pools(), rows);
    return scenario.withKinetics(
        new Kinetics(new Model(table, values), scenario.kinetics().source()));
  }
}
