package org.morphosim.analysis.internal.report.tissue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jcodec.api.awt.AWTSequenceEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Rational;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.figure.CellMap;
import org.morphosim.analysis.internal.report.figure.ColourScale;
import org.morphosim.analysis.internal.report.figure.Picture;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** An MP4 of the total per cell over time: one replicate beside the ensemble's mean. */
public final class Movie {
  public static final String FILE = "movie.mp4";

  private static final int MOST_FRAMES = 240;
  private static final int FASTEST_RATE = 24;
  private static final int SECONDS_AIMED_AT = 8;
  private static final double PIXELS_PER_UNIT = 2;

  private final Scenario scenario;
  private final PoolProfile total;
  private final Profiles ensemble;
  private final IntFunction<double[]> replicate;
  private final int[] samples;
  private final ColourScale scale;

  /** {@code replicate} gives one replicate's molecules in every site, at each sample. */
  public Movie(Prediction theory, Profiles ensemble, IntFunction<double[]> replicate) {
    scenario = theory.scenario();
    Observables observables = theory.observables();
    total = observables.totalByCell();
    this.ensemble = ensemble;
    this.replicate =
        sample -> {
          double[] counts = replicate.apply(sample);
          return IntStream.range(0, total.length())
              .mapToDouble(cell -> observables.get(total.observable(cell)).over(counts))
              .toArray();
        };
    int even = scenario.sampling().evenCount();
    int stride = (even + MOST_FRAMES - 1) / MOST_FRAMES;
    samples = IntStream.iterate(0, sample -> sample < even, sample -> sample + stride).toArray();
    double most =
        Arrays.stream(samples)
            .mapToDouble(sample -> Series.max(this.replicate.apply(sample)))
            .max()
            .orElseThrow();
    double mostMean =
        Arrays.stream(samples)
            .mapToDouble(sample -> Series.max(total.pick(ensemble.means(sample))))
            .max()
            .orElseThrow();
    scale = ColourScale.spanning("Molecules per cell", new double[] {0, most, mostMean});
  }

  /**
   * Refuses at the start what would fail at the end.
   *
   * @throws InputException if a movie cannot be made
   */
  public static void check(Scenario scenario) {
    if (scenario.sampling().evenCount() < 2) {
      throw new InputException(
          "--movie: there is only one frame. Raise the duration, or lower sampleEvery.");
    }
    if (!Picture.canDraw()) {
      throw new InputException("--movie: Java found no fonts. Install fontconfig and any font.");
    }
  }

  public void write(ResultFolder folder) {
    // The encoder goes back to complete the file's header, so it cannot write to a stream.
    folder.write(
        FILE,
        out -> {
          Path draft = Files.createTempFile("morphosim", ".mp4");
          try (SeekableByteChannel channel = NIOUtils.writableChannel(draft.toFile())) {
            AWTSequenceEncoder encoder = new AWTSequenceEncoder(channel, Rational.R(rate(), 1));
            for (int sample : samples) {
              encoder.encodeImage(frame(sample));
            }
            encoder.finish();
            Files.copy(draft, out);
          } finally {
            Files.deleteIfExists(draft);
          }
        });
  }

  public String caption() {
    return "The visible total per cell in replicate 0 and in the ensemble's mean, on one colour"
        + " scale. One second of the movie is "
        + Words.time(rate() * scenario.sampling().time(samples[1]))
        + ".";
  }

  private int rate() {
    return Math.max(2, Math.min(FASTEST_RATE, samples.length / SECONDS_AIMED_AT));
  }

  /** Long tissues lie one above the other. Sizes are whole blocks of 16 pixels, as H.264 has. */
  private BufferedImage frame(int sample) {
    TimeScale unit = TimeScale.forSpan(scenario.sampling().duration());
    int decimals =
        (int)
            Math.max(
                0,
                Math.ceil(
                    -Math.log10(unit.convert(scenario.sampling().time(samples[1]))[0]) + 0.5));
    String clock =
        String.format(
            Locale.ROOT,
            "%." + decimals + "f %s",
            unit.convert(scenario.sampling().time(sample))[0],
            unit.symbol());
    List<Plot> panels =
        List.of(
            MapFigure.map("One replicate at " + clock, scenario, replicate.apply(sample), scale),
            MapFigure.map(
                "Mean of " + Words.count(scenario.replicates()) + " at " + clock,
                scenario,
                total.pick(ensemble.means(sample)),
                scale));
    Rectangle2D box = CellMap.bounds(scenario.tissue());
    Picture picture =
        box.getWidth() > 1.8 * box.getHeight()
            ? new Picture(panels, 1, 640, 240)
            : new Picture(panels, 2, 400, 352);
    return picture.image(PIXELS_PER_UNIT);
  }
}
