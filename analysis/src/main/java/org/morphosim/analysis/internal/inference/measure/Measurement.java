package org.morphosim.analysis.internal.inference.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.sim.internal.scenario.Scenario;

/** Everything that {@code measure} finds out about a model. */
public record Measurement(
    Scenario scenario,
    Spectrum spectrum,
    Measurer.Result slowRate,
    Measurer.Result slowDiffusion,
    Measurer.Result decayLength,
    Measurer.Result freeDiffusion,
    List<List<Measurer.Point>> dispersion,
    List<Measurer.Point> displacement) {
  /** The molecules in each main experiment, unless the user says otherwise. */
  public static final int MOLECULES = 2_000_000;

  /** How many independent batches give each interval. */
  public static final int BATCHES = PulseChaseSimulator.BATCHES;

  private static final double[] WAVENUMBERS = {0, 0.1, 0.2, 0.4, 0.7, 1, 1.5, 2, 2.5, 3};

  public static Measurement of(Scenario scenario, long molecules, int threads, Progress progress) {
    Measurer measurer = new Measurer(scenario, molecules, threads);
    int slow = measurer.spectrum().slowIndex();
    progress.begin("Measuring", 4);
    Measurer.Result rate = measurer.rate(slow);
    progress.advance(1);
    Measurer.Result length = measurer.decayLength();
    progress.advance(1);
    List<List<Measurer.Point>> dispersion = dispersion(measurer);
    progress.advance(1);
    Measurement all =
        new Measurement(
            scenario,
            measurer.spectrum(),
            rate,
            measurer.diffusion(slow),
            length,
            measurer.freeDiffusion(),
            dispersion,
            measurer.squaredDisplacement());
    progress.advance(1);
    progress.end();
    return all;
  }

  /** Points on every branch. */
  public static List<List<Measurer.Point>> dispersion(Measurer measurer) {
    return IntStream.range(0, measurer.spectrum().modes().size())
        .mapToObj(mode -> measurer.dispersion(mode, WAVENUMBERS))
        .toList();
  }
}
