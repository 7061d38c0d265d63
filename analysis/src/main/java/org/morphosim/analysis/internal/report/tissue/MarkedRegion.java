package org.morphosim.analysis.internal.report.tissue;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * A region in which a scenario does something.
 *
 * @param kind what is done there, for a legend
 * @param name tells it from others of its kind
 */
record MarkedRegion(String kind, String name, Color colour, Region region) {
  /** The source, the clones and the regions of events. */
  static List<MarkedRegion> acting(Scenario scenario) {
    List<MarkedRegion> all = new ArrayList<>();
    all.add(
        new MarkedRegion("Source", "Source", Palette.INK, scenario.kinetics().source().region()));
    for (Clone clone : scenario.kinetics().clones()) {
      all.add(new MarkedRegion("Clone", clone.name(), Palette.distinct(1), clone.region()));
    }
    for (Event event : scenario.events()) {
      if (event.action() instanceof Action.Bleach bleach) {
        all.add(timed("Bleach", event, 3, bleach.region()));
      } else if (event.action() instanceof Action.Light light) {
        all.add(timed("Conversion", event, 4, light.region()));
      } else if (event.action() instanceof Action.SetRates change) {
        change.region().ifPresent(region -> all.add(timed("Rates changed", event, 5, region)));
      }
    }
    return all;
  }

  /** Those, and the regions of readouts. */
  static List<MarkedRegion> all(Scenario scenario) {
    return Stream.concat(
            acting(scenario).stream(),
            scenario.readouts().stream()
                .map(
                    each ->
                        new MarkedRegion(
                            "Readout", each.name(), Palette.distinct(2), each.region())))
        .toList();
  }

  private static MarkedRegion timed(String kind, Event event, int colour, Region region) {
    return new MarkedRegion(
        kind, kind + " at " + Words.time(event.time()), Palette.distinct(colour), region);
  }
}
