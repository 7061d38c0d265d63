package org.morphosim.analysis.internal.report.fit;

import java.util.Locale;
import org.morphosim.analysis.internal.inference.fit.Signal;

/** The words for one kind of signal. */
record Kind(String title, String axis) {
  private static final String INTENSITY = "Intensity (the file's units)";

  static Kind of(Signal signal) {
    if (signal instanceof Signal.Course) {
      return new Kind(
          "Time course",
          signal.units() == Signal.Units.SHARES ? "Share of the level before" : INTENSITY);
    }
    return signal instanceof Signal.Recovery
        ? new Kind("Recovery", "Recovery (fraction)")
        : new Kind(signal instanceof Signal.Profile ? "Profile" : "Uptake", INTENSITY);
  }

  String noun() {
    return title.toLowerCase(Locale.ROOT);
  }
}
