package org.morphosim.sim.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Builds a scenario from a JSON document, checking each field and that they fit together. */
final class ScenarioReader {
  private static final int MAX_CELLS = 100_000;
  private static final int MAX_CELL_NUMBER = 1_000_000;
  private static final int MAX_INTERVALS = 100_000;
  private static final int MAX_REPLICATES = 1_000_000_000;
  private static final int MAX_BURST = 100_000;
  private static final int MAX_EVENTS = 1000;
  private static final int DEFAULT_INTERVALS = 100;
  private static final int DEFAULT_REPLICATES = 100;

  private ScenarioReader() {}

  static Scenario read(Field root, String defaultName, LongSupplier missingSeed) {
    root.find("format").ifPresent(ScenarioReader::checkFormat);
    root.allowOnly(
        List.of(
            "format name tissue source model start events duration sampleEvery replicates seed"
                .split(" ")));
    Tissue tissue = tissue(root.get("tissue"));
    Kinetics kinetics =
        new Kinetics(
            ModelReader.read(root.get("model"), tissue.cellSize()),
            source(root.get("source"), tissue));
    Scenario uneventful =
        new Scenario(
            root.find("name").map(Field::text).orElse(defaultName),
            tissue,
            kinetics,
            root.find("start").map(field -> start(field, kinetics)).orElse(Start.EMPTY),
            List.of(),
            sampling(root),
            root.find("replicates")
                .map(f -> f.integer(1, MAX_REPLICATES))
                .orElse(DEFAULT_REPLICATES),
            root.find("seed")
                .map(field -> field.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElseGet(missingSeed::getAsLong));
    List<Field> events = root.find("events").map(Field::items).orElse(List.of());
    if (events.size() > MAX_EVENTS) {
      throw root.get("events")
          .error("too many. Use at most " + Words.count(MAX_EVENTS) + " events.");
    }
    return uneventful.withEvents(new EventReader(uneventful).read(events));
  }

  /** Reads {@code from} and {@code to}, which must lie within the given cells. */
  static Cells cells(Field field, Cells within) {
    int from = field.get("from").integer(within.from(), within.to());
    return new Cells(from, field.get("to").integer(from, within.to()));
  }

  private static void checkFormat(Field format) {
    if (format.integer(1, Integer.MAX_VALUE) > Scenario.FORMAT) {
      throw format.error(
          "this morphosim reads formats up to " + Scenario.FORMAT + ". Use a newer release.");
    }
  }

  private static Tissue tissue(Field field) {
    field.allowOnly("from", "to", "cellSize");
    Cells cells = cells(field, new Cells(-MAX_CELL_NUMBER, MAX_CELL_NUMBER));
    if (cells.count() > MAX_CELLS) {
      throw field.error(
          Words.count(cells.count())
              + " cells are too many. Use at most "
              + Words.count(MAX_CELLS)
              + ".");
    }
    return new Row(cells, field.get("cellSize").positive(Dimension.LENGTH)).build();
  }

  private static Source source(Field field, Tissue tissue) {
    field.allowOnly("from", "to", Source.RATE_NAME, "burst");
    return new Source(
        cells(field, tissue.everywhere()),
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
    if (start == Start.STEADY && !kinetics.hasSteadyState()) {
      throw field.error(
          "there is no steady state, because molecules in pool "
              + kinetics.scheme().trap().orElseThrow().name()
              + " are never degraded. Give them a way out, or start \"empty\".");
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
