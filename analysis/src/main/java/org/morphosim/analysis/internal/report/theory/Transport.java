package org.morphosim.analysis.internal.report.theory;

import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Mode;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The numbers that sum up how a scenario's rates, before any event, transport molecules. */
public record Transport(Spectrum spectrum, DecayLength decay, Optional<SteadyState> steady) {
  private static final int DIGITS = 3;

  /** Two lengths are said to agree if they are this close. */
  private static final double CLOSE = 0.05;

  /** An end of the tissue that is nearer than this many decay lengths flattens the gradient. */
  private static final double REACH_OF_AN_END = 3;

  public static Transport of(Scenario scenario) {
    return new Transport(Spectrum.of(scenario), DecayLength.of(scenario), SteadyState.of(scenario));
  }

  /** Empty where {@link Spectrum#whyNone} gives a reason. */
  public static Optional<Transport> ifRegular(Scenario scenario) {
    return Spectrum.whyNone(scenario).isPresent() ? Optional.empty() : Optional.of(of(scenario));
  }

  /** As {@link #ifRegular}, without a sheet's steady state, which takes long and changes no λ. */
  public static Optional<Transport> briefly(Scenario scenario) {
    return Spectrum.whyNone(scenario).isPresent() || scenario.tissue().isRow()
        ? ifRegular(scenario)
        : Optional.of(
            new Transport(Spectrum.of(scenario), DecayLength.of(scenario), Optional.empty()));
  }

  /** λ, D₂ and K₂ of scenarios that have them, with a row for each name. */
  public static TextTable sideBySide(List<String> names, List<Scenario> scenarios) {
    TextTable table =
        new TextTable(
            "",
            "Decay length, λ (µm)",
            "Effective diffusion, D₂ (µm²/s)",
            "Effective degradation, K₂ (1/s)");
    for (int i = 0; i < names.size(); i++) {
      Mode slow = Spectrum.of(scenarios.get(i)).slowMode();
      table.row(
          names.get(i),
          Words.number(DecayLength.of(scenarios.get(i)).exact(), DIGITS),
          Words.number(slow.diffusion(), DIGITS),
          Words.number(slow.rate(), DIGITS));
    }
    return table;
  }

  /** √(D₂/K₂). */
  public double slowModeLength() {
    return Math.sqrt(spectrum.slowMode().diffusion() / spectrum.slowMode().rate());
  }

  public boolean slowModeSetsLength() {
    return Math.abs(slowModeLength() / decay.exact() - 1) <= CLOSE;
  }

  /** The distance from the source over which the steady total falls by e; NaN if it never does. */
  public double nearLength() {
    return steady.map(SteadyState::nearDecayLength).orElse(Double.NaN);
  }

  /** Why λ is not the length that would be read off this tissue's steady gradient, if it is not. */
  public Optional<String> lengthWarning() {
    if (!isRow() || !hasGradient() || Math.abs(nearLength() / decay.exact() - 1) <= CLOSE) {
      return Optional.empty();
    }
    boolean endIsNear = steady.get().lengthBeyondSource() < REACH_OF_AN_END * decay.exact();
    return Optional.of(
        endIsNear && !(nearLength() < decay.exact())
            ? "the tissue ends too near the source for λ to show"
            : "λ and the regime describe only the far tail");
  }

  private boolean isRow() {
    return steady.filter(SteadyState::isRow).isPresent();
  }

  private boolean hasGradient() {
    return decay.exact() > 0 && Double.isFinite(decay.exact());
  }

  /** λ, D₂ and K₂, with what each means. */
  TextTable mainTable() {
    Mode slow = spectrum.slowMode();
    return new TextTable("Quantity", "Theory", "Meaning")
        .row(
            "Decay length, λ",
            Words.number(decay.exact(), DIGITS) + " µm",
            "the steady gradient falls to 37% over this distance")
        .row(
            "Effective diffusion, D₂",
            Words.number(slow.diffusion(), DIGITS) + " µm²/s",
            "how fast the morphogen spreads in the long run")
        .row(
            "Effective degradation, K₂",
            Words.number(slow.rate(), DIGITS) + " /s",
            "how fast the spreading morphogen is lost");
  }

  public TextTable modeTable() {
    TextTable table = new TextTable("Mode", "Degradation, K (1/s)", "Diffusion, D (µm²/s)", "");
    List<Mode> modes = spectrum.modes();
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      String turning =
          mode.frequency() == 0
              ? ""
              : (mode.frequency() < 0 ? " - " : " + ")
                  + Words.number(Math.abs(mode.frequency()), DIGITS)
                  + "i";
      table.row(
          Integer.toString(i + 1),
          Words.number(mode.rate(), DIGITS) + turning,
          Words.number(mode.diffusion(), DIGITS),
          i == spectrum.slowIndex()
              ? "slowest mobile mode: K₂ and D₂"
              : !mode.reached()
                  ? "no secreted molecule reaches it"
                  : mode.mobile() ? "" : "immobile");
    }
    return table;
  }

  public TextTable summaryTable() {
    TextTable table =
        new TextTable("Quantity", "Value")
            .row(
                "λ, approximated for small cells",
                Words.number(decay.approximate(), DIGITS) + " µm");
    if (isRow() && hasGradient()) {
      table.row(
          "From the source, the total falls to 37%",
          (Double.isNaN(nearLength()) ? "nowhere" : "in " + Words.number(nearLength(), 3) + " µm")
              + lengthWarning().map(why -> ": " + why).orElse(""));
    }
    if (hasGradient()) {
      table
          .row(
              "√(D₂/K₂)",
              Words.number(slowModeLength(), DIGITS)
                  + " µm: λ ≈ √(D₂/K₂) "
                  + (slowModeSetsLength() ? "holds" : "does not hold")
                  + " to "
                  + Words.percent(CLOSE))
          .row("λ without diffusion", Words.number(decay.withoutDiffusion(), 3) + " µm")
          .row("λ without recycling", Words.number(decay.withoutRecycling(), 3) + " µm");
    }
    return addSteadyRows(table.row("Regime", decay.regime()), steady);
  }

  static TextTable addSteadyRows(TextTable table, Optional<SteadyState> steady) {
    if (steady.isEmpty()) {
      return table.row("Steady state", "none: some molecules are never degraded");
    }
    table
        .row("Extracellular fraction", Words.percent(steady.get().extracellularFraction(), 3))
        .row("Immobile fraction", Words.percent(steady.get().immobileFraction(), 3));
    double time = steady.get().timeToReach(0.9);
    return Double.isNaN(time) ? table : table.row("Time to 90% of steady state", Words.time(time));
  }

  JsonNode addTo(ObjectNode root) {
    ArrayNode modes = root.putArray("modes");
    for (Mode mode : spectrum.modes()) {
      ObjectNode node = modes.addObject().put("K", mode.rate());
      Json.put(node, "D", mode.diffusion());
      node.put("KImaginary", mode.frequency())
          .put("mobile", mode.mobile())
          .put("reached", mode.reached());
    }
    Json.put(root, "K2", spectrum.slowMode().rate());
    Json.put(root, "D2", spectrum.slowMode().diffusion());
    Json.put(root, "lambda", decay.exact());
    Json.put(root, "lambdaNear", nearLength());
    Json.put(root, "lambdaWithoutDiffusion", decay.withoutDiffusion());
    Json.put(root, "lambdaWithoutRecycling", decay.withoutRecycling());
    root.put("lambdaWarning", lengthWarning().orElse(null));
    Json.put(root, "lambdaApprox", decay.approximate());
    Json.put(root, "lambdaSlowMode", slowModeLength());
    root.put("slowModeSetsLambda", slowModeSetsLength()).put("regime", decay.regime());
    Json.put(root, "diffusionShare", 1 - decay.recyclingShare());
    Json.put(root, "recyclingShare", decay.recyclingShare());
    return putSteady(root, steady);
  }

  static JsonNode putSteady(ObjectNode root, Optional<SteadyState> steady) {
    Json.put(
        root, "extracellular", steady.map(SteadyState::extracellularFraction).orElse(Double.NaN));
    Json.put(root, "immobile", steady.map(SteadyState::immobileFraction).orElse(Double.NaN));
    Json.put(root, "timeTo90", steady.map(state -> state.timeToReach(0.9)).orElse(Double.NaN));
    return root;
  }
}
