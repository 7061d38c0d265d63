package org.morphosim.analysis.internal.report.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.SignalFigures;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.tissue.TissueOutput;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * What a run and a solution both show first: the main numbers and the figures of the experiment.
 */
public final class Findings {
  private final Prediction theory;
  private final @Nullable Profiles ensemble;
  private final TissueOutput tissue;
  private final Optional<Transport> transport;

  public Findings(
      Prediction theory,
      @Nullable Profiles ensemble,
      TissueOutput tissue,
      Optional<Transport> transport) {
    this.theory = theory;
    this.ensemble = ensemble;
    this.tissue = tissue;
    this.transport = transport;
  }

  /** The numbers, for a terminal. */
  public String text() {
    return Stream.concat(numbers().map(TextTable::toString).stream(), remarks().stream())
        .collect(Collectors.joining("\n"));
  }

  /**
   * Adds the numbers and the figure that the experiment was run for: the recovery, the readouts, a
   * shadow, or else the gradient.
   *
   * @return the experiment's other figures
   */
  public List<Figure> addTo(Page page) {
    numbers().ifPresent(page::table);
    remarks().forEach(page::paragraph);
    ProfileFigures profiles = new ProfileFigures(theory, ensemble);
    List<Figure> figures = new ArrayList<>(profiles.recovery().stream().toList());
    figures.addAll(new SignalFigures(theory, ensemble).all());
    figures.addAll(tissue.shadowsAndMaps());
    figures.add(profiles.profiles());
    tissue.variabilityFigure().ifPresent(figures::add);
    page.figure(figures.remove(0));
    return figures;
  }

  private Optional<TextTable> numbers() {
    return transport.map(Transport::mainTable);
  }

  private List<String> remarks() {
    Scenario scenario = theory.scenario();
    List<String> lines = new ArrayList<>();
    Spectrum.whyNone(scenario)
        .ifPresent(
            why ->
                lines.add(
                    "There is no single decay length λ, effective diffusion D₂ or effective"
                        + " degradation K₂, because "
                        + why
                        + "."));
    transport
        .flatMap(Transport::lengthWarning)
        .ifPresent(warning -> lines.add("In this tissue, " + warning + "."));
    if (transport.isPresent() && !scenario.tissue().isRow()) {
      lines.add("These are the values along x in an endless hexagonal sheet.");
    }
    if (transport.isPresent() && scenario.first(Action.SetRates.class).isPresent()) {
      lines.add("These numbers are those of the rates before any event.");
    }
    if (theory.hasBleach() && theory.beforeBleach() > 0) {
      lines.add(
          "At "
              + Words.time(scenario.sampling().duration())
              + ", the bleached cells have "
              + (ensemble == null
                  ? recovery(theory.profiles()) + " of their signal before the bleach."
                  : recovery(ensemble)
                      + " of their signal before the bleach (theory: "
                      + recovery(theory.profiles())
                      + ")."));
    }
    lines.addAll(tissue.describe());
    return lines;
  }

  private String recovery(Profiles profiles) {
    double[] course = theory.recovery(profiles);
    return Words.percent(course[course.length - 1]);
  }
}
