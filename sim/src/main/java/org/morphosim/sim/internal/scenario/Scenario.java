package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scheme.Model;

/**
 * One experiment. {@link ScenarioReader} makes sure that the parts fit together.
 *
 * @param kinetics the rates before any event
 * @param events sorted by time; those at one time keep the order in which they were given
 */
public record Scenario(
    String name,
    Tissue tissue,
    Kinetics kinetics,
    Start start,
    List<Event> events,
    List<Readout> readouts,
    Sampling sampling,
    int replicates,
    long seed) {

  /** The newest version of the scenario format. */
  public static final int FORMAT = 2;

  public Scenario {
    events = events.stream().sorted(Comparator.comparingDouble(Event::time)).toList();
  }

  /** The oldest format that can express this scenario. */
  public int format() {
    boolean plainEvents =
        events.stream()
            .map(Event::action)
            .noneMatch(
                action ->
                    action instanceof Action.Convert
                        || (action instanceof Action.Release release && release.aroundCell())
                        || (action instanceof Action.Bleach bleach
                            && !(bleach.region() instanceof Cells)));
    return isUniformRow()
            && plainEvents
            && readouts.isEmpty()
            && kinetics.variability().cv().isEmpty()
            && kinetics.source().region() instanceof Cells
        ? 1
        : 2;
  }

  /** Whether this is a row of cells that have the same rates throughout: the paper's case. */
  public boolean isUniformRow() {
    return tissue.isRow()
        && kinetics.isUniform()
        && events.stream()
            .noneMatch(
                event -> event.action() instanceof Action.SetRates set && set.region().isPresent());
  }

  /** How many different tissues the replicates run on. Replicate r has tissue r mod this. */
  public int tissues() {
    return kinetics.variability().varies()
        ? Math.min(replicates, kinetics.variability().tissues())
        : 1;
  }

  /** Of the replicates on this tissue or an earlier one, the share that is on this one. */
  public double shareAmongFirstTissues(int index) {
    int tissues = tissues();
    double own = replicates / tissues + (index < replicates % tissues ? 1 : 0);
    return own
        / ((index + 1L) * (replicates / tissues) + Math.min(index + 1, replicates % tissues));
  }

  /** This scenario on one of its variability's tissues. */
  public Scenario onTissue(int index) {
    return withKinetics(kinetics.onTissue(index));
  }

  /** What the user should know about the tissue: what was mended, and what looks unintended. */
  public List<String> notes() {
    List<String> notes =
        new ArrayList<>(
            tissue.layout() instanceof Polygons polygons ? polygons.notes() : List.of());
    List<Integer> islands =
        tissue.layout() instanceof Polygons
            ? tissue.numbers(Distances.cutOff(tissue, kinetics.source().region()))
            : List.of();
    if (!islands.isEmpty()) {
      notes.add(
          "No chain of shared sides joins the source to "
              + Cells.describe(islands)
              + ". Such islands are kept, but no secreted molecule reaches them unless they touch"
              + " the rest at a corner.");
    }
    return notes;
  }

  /** Numbers the sites. Keep the result: this takes time in proportion to the tissue. */
  public Sites sites() {
    return new Sites(tissue, kinetics.scheme());
  }

  /** The first and last cell of the source, by number. */
  public Cells sourceSpan() {
    return tissue.span(kinetics.source().region());
  }

  /** The molecules per second from all cells together, before any event. */
  public double totalSecretion() {
    return Arrays.stream(new CellRates(tissue, kinetics).secretion()).sum();
  }

  /** Whether molecules are independent of one another. */
  public boolean isLinear() {
    return kinetics.model().isLinear();
  }

  /** This scenario with unlimited receptors, and molecules secreted one at a time. */
  public Scenario linearised() {
    Model model = kinetics.model();
    Source source = kinetics.source();
    return withKinetics(
        kinetics
            .withModel(new Model(model.table(), model.values()))
            .withSource(new Source(source.region(), source.secretionRate(), 1)));
  }

  /**
   * Refuses finite receptors on behalf of a command that rests on transport modes.
   *
   * @throws InputException if there are any
   */
  public void requireLinear(String command) {
    if (!isLinear()) {
      throw new InputException(
          name
              + ": `"
              + command
              + "` needs a linear model, and model.receptors makes this one nonlinear. Add --set"
              + " model.receptors=null, or use `run`.");
    }
  }

  /**
   * Refuses sheets, clones and variability on behalf of a command that cannot use them.
   *
   * @throws InputException if there are any
   */
  public void requireUniformRow(String command) {
    if (!isUniformRow()) {
      throw new InputException(
          name
              + ": `"
              + command
              + "` needs a row of identical cells, without clones, variability or regional changes"
              + " of rates. Use `run`, `theory`, `fit` or `sweep` for this tissue.");
    }
  }

  /** The bleach whose recovery is reported. */
  public Optional<Action.Bleach> firstBleach() {
    return first(Action.Bleach.class);
  }

  /** Whether light makes any molecules invisible, so that outputs count only a part of them. */
  public boolean hidesMolecules() {
    return events.stream()
        .anyMatch(
            event ->
                event.action() instanceof Action.Light light
                    && (light.hidesTheRest() || light.survival() < 1));
  }

  /** The first action of a kind. */
  public <A extends Action> Optional<A> first(Class<A> kind) {
    return events.stream().map(Event::action).filter(kind::isInstance).map(kind::cast).findFirst();
  }

  public Scenario withName(String other) {
    return new Scenario(
        other, tissue, kinetics, start, events, readouts, sampling, replicates, seed);
  }

  public Scenario withEvents(List<Event> others) {
    return new Scenario(
        name, tissue, kinetics, start, others, readouts, sampling, replicates, seed);
  }

  public Scenario withReadouts(List<Readout> others) {
    return new Scenario(name, tissue, kinetics, start, events, others, sampling, replicates, seed);
  }

  public Scenario withTissue(Tissue other) {
    return new Scenario(name, other, kinetics, start, events, readouts, sampling, replicates, seed);
  }

  public Scenario withKinetics(Kinetics other) {
    return new Scenario(name, tissue, other, start, events, readouts, sampling, replicates, seed);
  }

  public Scenario withStart(Start other) {
    return new Scenario(
        name, tissue, kinetics, other, events, readouts, sampling, replicates, seed);
  }

  public Scenario withSampling(Sampling other) {
    return new Scenario(name, tissue, kinetics, start, events, readouts, other, replicates, seed);
  }

  public Scenario withReplicates(int other) {
    return new Scenario(name, tissue, kinetics, start, events, readouts, sampling, other, seed);
  }

  public Scenario withSeed(long other) {
    return new Scenario(
        name, tissue, kinetics, start, events, readouts, sampling, replicates, other);
  }

  /**
   * One cell with the rates that hold outside clones, before any event. In a tissue of such cells
   * the pools hold the same shares of all molecules as they do here.
   */
  public Scenario singleCell() {
    Cells only = new Cells(0, 0);
    return withEvents(List.of())
        .withReadouts(List.of())
        .withTissue(new Row(only, tissue.cellSize()).build())
        .withKinetics(new Kinetics(kinetics.model(), new Source(only, 1, 1)));
  }
}
