package org.morphosim.analysis.internal.report.tissue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Profiles;

/**
 * Everything that a result adds for a sheet, clones or variability. For a uniform row it is empty.
 */
public final class TissueOutput {
  private final Prediction theory;
  private final @Nullable Profiles ensemble;
  private final ShadowOutput shadows;
  private final Optional<VariabilityOutput> variability;

  /**
   * Solves what is needed beyond the theory: the scenario without each clone, and each steady
   * state.
   */
  public TissueOutput(Prediction theory, @Nullable Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    shadows = new ShadowOutput(theory, ensemble);
    variability =
        theory.scenario().kinetics().variability().cv().isEmpty()
            ? Optional.empty()
            : Optional.of(new VariabilityOutput(theory, ensemble));
  }

  /** The findings, in a few sentences. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>(shadows.describe());
    variability.ifPresent(output -> lines.addAll(output.describe()));
    if (theory.scenario().isLinear() && Double.isNaN(theory.profiles().deviations(0)[0])) {
      lines.add(
          "The theory's variance is left out, because with bursts it needs a table too large for"
              + " this tissue. The means are exact.");
    }
    return lines;
  }

  /** The same by name, for tables. A number that does not apply is absent or NaN. */
  public Map<String, Double> numbers() {
    Map<String, Double> numbers = new TreeMap<>(shadows.numbers());
    variability.ifPresent(output -> numbers.putAll(output.numbers()));
    return numbers;
  }

  public void write(ResultFolder folder) {
    shadows.write(folder);
    variability.ifPresent(output -> output.write(folder));
  }

  /** The figure of each shadow, and then the maps of a sheet. */
  public List<Figure> shadowsAndMaps() {
    List<Figure> figures = new ArrayList<>(shadows.figures());
    if (!theory.scenario().tissue().isRow()) {
      figures.add(MapFigure.of(theory, ensemble));
    }
    return figures;
  }

  public Optional<Figure> variabilityFigure() {
    return variability.flatMap(VariabilityOutput::figure);
  }

  /** Adds how the tissue was read and mended, if there is anything to say. */
  public void addNotes(Page page) {
    List<String> notes = theory.scenario().notes();
    if (!notes.isEmpty()) {
      page.banner(Page.Tone.PLAIN, "How the tissue was read", notes);
    }
  }
}
