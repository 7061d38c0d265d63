package org.morphosim.cluster.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Simulator;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.ensemble.Threads;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Some consecutive replicates, as sent to an executor. Their sums come back as bytes. */
record Task(String scenario, String engine, int from, int to) implements Serializable {
  byte[] run() throws IOException {
    Scenario read = Scenarios.parse(scenario, "the driver's scenario", List.of());
    Tally tally =
        new Threads(1)
            .tally(new Simulator.Work(read, EngineKind.valueOf(engine), from, to), Progress.SILENT);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
      tally.writeTo(out);
    }
    return bytes.toByteArray();
  }

  /** Adds what {@link #run} returned. */
  static void add(byte[] sums, Tally tally) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(sums))))) {
      tally.addFrom(in);
    } catch (IOException e) {
      throw new UncheckedIOException("an executor's result arrived damaged.", e);
    }
  }
}
