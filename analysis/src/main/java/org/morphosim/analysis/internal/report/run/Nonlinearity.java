package org.morphosim.analysis.internal.report.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.validation.Departure;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Overfilling;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import tools.jackson.databind.node.ObjectNode;

/** How a run with finite receptors compares with the mean field, and with unlimited receptors. */
public record Nonlinearity(
    Profiles ensemble, Prediction meanField, Prediction linear, Optional<Overfilling> overfilling) {
  /** Where theory has fewer molecules than this in the whole ensemble, a ratio is mostly noise. */
  private static final double FEWEST_MOLECULES = 200;

  /** A face that is overfilled for less than this share of the time is not mentioned. */
  private static final double NOTABLE_OVERFILLING = 0.01;

  public static Optional<Nonlinearity> of(Prediction theory, Profiles ensemble) {
    Scenario scenario = theory.scenario();
    return scenario.isLinear()
        ? Optional.empty()
        : Optional.of(
            new Nonlinearity(
                ensemble,
                theory,
                Prediction.of(scenario.linearised()),
                Overfilling.of(scenario).filter(found -> found.chance() >= NOTABLE_OVERFILLING)));
  }

  public List<String> describe() {
    return Stream.concat(
            Stream.of(
                "Against the mean field: " + Departure.of(ensemble, meanField).describe(),
                "Against the linear theory: " + Departure.of(ensemble, linear).describe()),
            overfilling.map(Nonlinearity::describe).stream())
        .toList();
  }

  private static String describe(Overfilling found) {
    return "Recycling does not wait for a free receptor, so it overfills faces. By a rough"
        + " estimate, "
        + found.where()
        + " exceeds its receptors "
        + Words.percent(found.chance())
        + " of the time at "
        + Words.time(found.time())
        + ". The mean field gets binding wrong at a face that is overfilled only at times, and that"
        + " alone can make the verdict fail.";
  }

  public void addTo(ObjectNode summary) {
    overfilling.ifPresent(
        found ->
            summary
                .putObject("overfilling")
                .put("what", found.where())
                .put("time_s", found.time())
                .put("chance", found.chance()));
    ObjectNode both = summary.putObject("departure");
    for (Prediction theory : List.of(meanField, linear)) {
      Departure departure = Departure.of(ensemble, theory);
      ObjectNode node =
          both.putObject(theory.scenario().isLinear() ? "linear" : "meanField")
              .put("tests", departure.tests())
              .put("significant", departure.significant());
      departure
          .largest()
          .ifPresent(
              place ->
                  node.putObject("clearest")
                      .put("what", place.where())
                      .put("time_s", place.time())
                      .put("share", place.share())
                      .put("margin", place.margin()));
    }
  }

  public Figure figure() {
    Scenario scenario = meanField.scenario();
    int last = scenario.sampling().count() - 1;
    return new Figure(
        "departure",
        "Departure from the mean field and from the linear theory",
        "(a, b) The total per cell at "
            + Words.time(scenario.sampling().duration())
            + ", and the visible molecules over time. (c, d) Each pool's mean relative to each"
            + " theory at the end, with 95% bands for each site alone. The linear theory has"
            + " unlimited receptors.",
        () -> {
          PoolProfile total = meanField.observables().total();
          double[] xs = total.positions();
          Plot profile =
              new Plot(
                  ProfileFigures.position(scenario), Axis.linear("Molecules per cell").from(0));
          ProfileFigures.markSource(
              compare(profile, xs, profiles -> total.pick(profiles.means(last))), scenario);
          TimeScale scale = TimeScale.forSpan(scenario.sampling().duration());
          Plot course =
              compare(
                  new Plot(scale.axis().from(0), Axis.linear("Molecules in the tissue").from(0)),
                  scale.convert(scenario.sampling().times()),
                  profiles ->
                      IntStream.rangeClosed(0, last)
                          .mapToDouble(i -> total.sum(profiles.means(i)))
                          .toArray());
          return List.of(
              profile,
              course,
              ratios(meanField, last).titled("Against the mean field"),
              ratios(linear, last).titled("Against the linear theory"));
        });
  }

  private Plot compare(Plot plot, double[] xs, Function<Profiles, double[]> curve) {
    return plot.points("Ensemble", Palette.distinct(0), xs, curve.apply(ensemble))
        .line("Mean field", Palette.INK, xs, curve.apply(meanField.profiles()))
        .dashed("Linear", Palette.distinct(1), xs, curve.apply(linear.profiles()));
  }

  private Plot ratios(Prediction theory, int sample) {
    int replicates = theory.scenario().replicates();
    Plot plot =
        new Plot(ProfileFigures.position(theory.scenario()), Axis.linear("Departure (%)")).level(0);
    List<PoolProfile> rows = theory.observables().compartments();
    for (int i = 0; i < rows.size(); i++) {
      PoolProfile row = rows.get(i);
      double[] expected =
          Series.map(
              row.pick(theory.profiles().means(sample)),
              mean -> mean * replicates < FEWEST_MOLECULES ? Double.NaN : mean);
      double[] percent =
          Series.zip(
              row.pick(ensemble.means(sample)),
              expected,
              (mean, theirs) -> 100 * (mean / theirs - 1));
      plot.band(
              Palette.distinct(i),
              row.positions(),
              percent,
              Series.zip(
                  row.pick(ensemble.deviations(sample)),
                  expected,
                  (sd, theirs) -> 196 * sd / Math.sqrt(replicates) / theirs))
          .line(
              ProfileFigures.legend(theory.scenario(), row.name()),
              Palette.distinct(i),
              row.positions(),
              percent);
    }
    return plot;
  }
}
