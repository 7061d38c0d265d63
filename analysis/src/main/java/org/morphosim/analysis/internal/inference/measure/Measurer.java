package org.morphosim.analysis.internal.inference.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Mode;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Scheme;

/** Chooses the experiment that suits each quantity, and runs each experiment once. */
public final class Measurer {
  /** Curves need less precision than the main numbers, and get this fraction of the molecules. */
  private static final int CURVE_SAVING = 8;

  private final Scenario scenario;
  private final Scheme scheme;
  private final Spectrum spectrum;

  /** The same rates in a row, which are near enough for choosing lags. */
  private final Spectrum row;

  private final PulseChaseSimulator simulator;
  private final long molecules;
  private final Map<List<Number>, TransferJackknife> experiments = new HashMap<>();
  private final double shortest;
  private final double longest;

  /** A measured quantity beside the theory's value. */
  public record Result(Estimate measured, double theory) {}

  /** A result at one wavenumber or time. */
  public record Point(double at, Result result) {}

  /** Each main experiment releases up to {@code molecules} in each compartment. */
  public Measurer(Scenario scenario, long molecules, int threads) {
    scenario.requireLinear("measure");
    Spectrum.whyNone(scenario)
        .ifPresent(
            why -> {
              throw new InputException(
                  scenario.name()
                      + ": there is no K₂, D₂ or λ to measure, because "
                      + why
                      + ". Use a row or a hexagonal sheet, without clones or variability.");
            });
    this.scenario = scenario;
    this.molecules = molecules;
    scheme = scenario.kinetics().scheme();
    spectrum = Spectrum.of(scenario);
    simulator = new PulseChaseSimulator(scenario, threads);
    row = new Spectrum(scheme, scenario.tissue().cellSize());
    double fastest = row.mobileRatesAt(new Complex(0, Math.PI)).get(0).getReal();
    shortest = fastest > 1e-30 ? 1 / fastest : 1;
    longest =
        5
            / spectrum.modes().stream()
                .mapToDouble(Mode::rate)
                .filter(rate -> rate > 0)
                .min()
                .orElse(0.05 / shortest);
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  /** K of a mode. */
  public Result rate(int mode) {
    Mode expected = spectrum.modes().get(mode);
    int rank = rank(mode, 0);
    return new Result(
        experiment(lagFor(expected.rate()), molecules)
            .estimate(transfer -> transfer.rate(poolsOf(mode), rank, 0)),
        expected.rate());
  }

  /** D of a mode. */
  public Result diffusion(int mode) {
    Mode expected = spectrum.modes().get(mode);
    int rank = rank(mode, 0);
    return new Result(
        experiment(lagFor(expected.rate()), molecules)
            .estimate(transfer -> transfer.diffusion(poolsOf(mode), rank)),
        expected.diffusion());
  }

  /** λ. Over the lag chosen, the squares of the weights e^(x/λ) grow by no more than a factor e. */
  public Result decayLength() {
    double expected = DecayLength.of(scenario).exact();
    double sigma = Math.min(10, scenario.tissue().cellSize() / expected);
    double growth = -row.slowRateAt(new Complex(2 * sigma, 0)).getReal();
    double lag = Math.min(lagFor(growth), lagFor(spectrum.slowMode().rate()));
    return new Result(
        experiment(lag, molecules).estimate(transfer -> transfer.decayLength(scheme::carries)),
        expected);
  }

  /** The diffusion coefficient of secreted molecules while they are in the gaps. */
  public Result freeDiffusion() {
    int pool = scheme.secretedPool();
    return new Result(
        simulator.freeDiffusion(
            secretedSublattice(), lagFor(scheme.exitRate(pool)), molecules / CURVE_SAVING),
        scheme.pools().get(pool).diffusion());
  }

  /** A mode's rate at each wavenumber, each from the lag at which about 1/e of it is left. */
  public List<Point> dispersion(int mode, double[] wavenumbers) {
    Complex[] expected = spectrum.dispersion(wavenumbers)[mode];
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < wavenumbers.length; i++) {
      double q = wavenumbers[i];
      int rank = rank(mode, q);
      TransferJackknife transfers =
          experiment(nearestPowerOfThree(lagFor(expected[i].getReal())), molecules / CURVE_SAVING);
      points.add(
          new Point(
              q,
              new Result(
                  transfers.estimate(transfer -> transfer.rate(poolsOf(mode), rank, q)),
                  expected[i].getReal())));
    }
    return points;
  }

  /** The mean squared displacement of secreted molecules that are still mobile, against time. */
  public List<Point> squaredDisplacement() {
    int origin = secretedSublattice();
    ToDoubleFunction<Transfer> statistic =
        transfer -> transfer.squaredDisplacement(origin, scheme::isMobile);
    double end = Math.min(longest, 5 * lagFor(spectrum.slowMode().rate()));
    return DoubleStream.iterate(
            nearestPowerOfThree(shortest / 3),
            lag -> lag <= end,
            lag -> nearestPowerOfThree(3 * lag))
        .mapToObj(
            lag ->
                new Point(
                    lag,
                    new Result(
                        experiment(lag, molecules / CURVE_SAVING).estimate(statistic),
                        statistic.applyAsDouble(simulator.expected(origin, lag)))))
        .toList();
  }

  private int secretedSublattice() {
    return simulator.sublattices().stream()
        .map(Sublattice::pool)
        .toList()
        .indexOf(scheme.secretedPool());
  }

  private TransferJackknife experiment(double lag, long size) {
    return experiments.computeIfAbsent(List.of(lag, size), key -> simulator.run(lag, size));
  }

  private double lagFor(double rate) {
    return rate * longest > 1 ? 1 / rate : longest;
  }

  /** The nearest power of three, so that curves can share experiments. */
  private static double nearestPowerOfThree(double lag) {
    return StrictMath.pow(3, Math.rint(StrictMath.log(lag) / StrictMath.log(3)));
  }

  private IntPredicate poolsOf(int mode) {
    boolean mobile = spectrum.modes().get(mode).mobile();
    return pool -> scheme.isMobile(pool) == mobile;
  }

  /** How many modes of its kind are slower at q. This only says which eigenvalue has which name. */
  private int rank(int mode, double q) {
    Complex[][] rates = spectrum.dispersion(new double[] {q});
    List<Mode> modes = spectrum.modes();
    return IntStream.range(0, modes.size())
        .boxed()
        .filter(other -> modes.get(other).mobile() == modes.get(mode).mobile())
        .sorted(
            Comparator.<Integer>comparingDouble(other -> rates[other][0].getReal())
                .thenComparing(Comparator.reverseOrder()))
        .toList()
        .indexOf(mode);
  }
}
