package org.morphosim.sim.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Builds a scenario from a JSON document, checking each field and that they fit together. */
final class ScenarioReader {

  private static final int MAX_INTERVALS = 100_000;
  private static final int MAX_REPLICATES = 1_000_000_000;
  private static final int MAX_BURST = 100_000;
  private static final int MAX_EVENTS = 1000;

  /** A cell of a sheet has three gaps, their sum and its total. */
  private static final int FEWEST_VALUES_PER_CELL = 5;

  private static final int DEFAULT_INTERVALS = 100;
  private static final int DEFAULT_REPLICATES = 100;

  private ScenarioReader() {}

  static Scenario read(Field root, String defaultName, LongSupplier missingSeed) {
    root.find("format").ifPresent(ScenarioReader::checkFormat);
    root.refusing(
            "this file is a study and not a scenario. Give it to `morphosim fit --study`.",
            "experiments")
        .refusing("this belongs to the source. Write source.burst.", "burst")
        .refusing("this belongs to the model. Write model.receptors.", ModelReader.RECEPTORS);
    root.allowOnly(
        "format",
        "name",
        "tissue",
        "source",
        "model",
        "clones",
        "variability",
        "start",
        "events",
        "readouts",
        "duration",
        "sampleEvery",
        "replicates",
        "seed");
    checkSamples(root);
    return read(root, TissueReader.read(root.get("tissue")), defaultName, missingSeed);
  }

  /** Reads the rest of a scenario whose tissue has been read. */
  static Scenario read(Field root, Tissue tissue, String defaultName, LongSupplier missingSeed) {
    Kinetics kinetics =
        RateFields.read(
            root,
            new Kinetics(
                ModelReader.read(root.get("model"), tissue.cellSize()),
                source(root.get("source"), tissue)),
            tissue);
    Scenario uneventful =
        new Scenario(
            root.find("name").map(Field::text).orElse(defaultName),
            tissue,
            kinetics,
            root.find("start").map(field -> start(field, kinetics)).orElse(Start.EMPTY),
            List.of(),
            List.of(),
            sampling(root),
            root.find("replicates")
                .map(f -> f.integer(1, MAX_REPLICATES))
                .orElse(DEFAULT_REPLICATES),
            root.find("seed").map(ScenarioReader::seed).orElseGet(missingSeed::getAsLong));
    List<Field> events = root.find("events").map(Field::items).orElse(List.of());
    if (events.size() > MAX_EVENTS) {
      throw root.get("events")
          .error("too many. Use at most " + Words.count(MAX_EVENTS) + " events.");
    }
    return uneventful
        .withReadouts(
            root.find("readouts").map(list -> Readout.readAll(list, uneventful)).orElse(List.of()))
        .withEvents(new EventReader(uneventful).read(events));
  }

  static long seed(Field field) {
    return field.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /**
   * The seed of a random tissue is 1 unless given, so that all runs of one file share the tissue.
   */
  static long partSeed(Field part) {
    return part.find("seed").map(ScenarioReader::seed).orElse(1L);
  }

  /** A large sheet takes seconds to build, so one that is sure to be refused is refused before. */
  private static void checkSamples(Field root) {
    double cells = 1;
    for (String side : List.of("columns", "rows")) {
      cells *=
          root.get("tissue").find(side).map(count -> count.integer(1, Integer.MAX_VALUE)).orElse(0);
    }
    TissueReader.checkCount(root.get("tissue"), (long) cells);
    if (cells > 0
        && cells * FEWEST_VALUES_PER_CELL * sampling(root).count() > Sampling.MAX_VALUES) {
      throw root.error(
          Words.count(sampling(root).count())
              + " samples of "
              + Words.count((long) cells)
              + " cells are too many to record. Raise sampleEvery, or use fewer cells.");
    }
  }

  private static void checkFormat(Field format) {
    if (format.integer(1, Integer.MAX_VALUE) > Scenario.FORMAT) {
      throw format.error(
          "this morphosim reads formats up to " + Scenario.FORMAT + ". Use a newer release.");
    }
  }

  private static Source source(Field field, Tissue tissue) {
    field.allowOnly("from", "to", RegionFields.REGION, Source.RATE_NAME, "burst");
    return new Source(
        RegionFields.of(field, tissue),
        field.get(Source.RATE_NAME).nonNegative(Dimension.RATE),
        field.find("burst").map(size -> size.integer(1, MAX_BURST)).orElse(1));
  }

  private static Start start(Field field, Kinetics kinetics) {
    String label = field.oneOf(Stream.of(Start.values()).map(Start::label).toList());
    Start start = Start.valueOf(label.toUpperCase(Locale.ROOT));
    if (start == Start.STEADY && !kinetics.model().isLinear()) {
      throw field.error(
          "with model.receptors the stationary state cannot be drawn exactly. Start \"empty\", and"
              + " time any events for when the gradient has settled.");
    }
    // With clones it takes the whole tissue's equations to tell.
    if (start == Start.STEADY && kinetics.clones().isEmpty() && !kinetics.hasSteadyState()) {
      throw field.error(
          Start.impossible("molecules in pool " + kinetics.scheme().trap().orElseThrow().name()));
    }
    return start;
  }

  private static Sampling sampling(Field root) {
    double duration = root.get("duration").nonNegative(Dimension.TIME);
    Optional<Field> every = root.find("sampleEvery");
    double interval =
        every
            .map(field -> field.positive(Dimension.TIME))
            .orElse(duration > 0 ? duration / DEFAULT_INTERVALS : 1);
    if (duration / interval > MAX_INTERVALS + 0.5) {
      throw every
          .orElseThrow()
          .error(
              "that makes more than "
                  + Words.count(MAX_INTERVALS)
                  + " samples. Use at least "
                  + Words.number(duration / MAX_INTERVALS)
                  + " s, or shorten the duration.");
    }
    return new Sampling(duration, interval);
  }
}
