package org.morphosim.analysis.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.sim.internal.input.Field;

/** The parameters that fit some data best, and how well each is determined. */
public final class Fit {
  private final org.morphosim.analysis.internal.inference.fit.Fit inner;

  /** A fitted parameter or a derived quantity, with its 95% profile-likelihood interval. */
  public static final class Parameter {
    private final Estimate found;

    private Parameter(Estimate found) {
      this.found = found;
    }

    /** The best value. Unless the parameter is identifiable, it is one of many that fit as well. */
    public double value() {
      return found.value();
    }

    /** The lower end of the interval; zero if the data set none. */
    public double low() {
      return found.low();
    }

    /** The upper end of the interval; infinite if the data set none. */
    public double high() {
      return found.high();
    }

    /** Whether the interval is narrow enough for the value to be quoted. */
    public boolean identifiable() {
      return found.identifiable();
    }
  }

  Fit(org.morphosim.analysis.internal.inference.fit.Fit inner) {
    this.inner = inner;
  }

  /** A value in one condition, divided by that in the condition with which it is compared. */
  public static final class Ratio {
    private final org.morphosim.analysis.internal.inference.fit.Ratio found;

    private Ratio(org.morphosim.analysis.internal.inference.fit.Ratio found) {
      this.found = found;
    }

    /** The ratio itself, with its interval. */
    public Parameter estimate() {
      return new Parameter(found.estimate());
    }

    /** The name of the condition with which it is compared. */
    public String reference() {
      return found.reference().name();
    }

    /** The p-value of a ratio of one; NaN if no free parameter changes the ratio. */
    public double pValue() {
      return found.p();
    }

    /** Whether it differs from one at the 5% level. */
    public boolean differs() {
      return found.differs();
    }
  }

  /** One of the free parameters, by its name in {@code fit.json}, such as {@code kr[mutant]}. */
  public Parameter parameter(String name) {
    return new Parameter(named("parameter", name, inner.parameters(), Estimate::name));
  }

  /**
   * {@code K2}, {@code D2}, {@code lambda} or {@code extracellular}, with its own interval. Where
   * conditions have names, add one, as in {@code lambda[mutant]}.
   */
  public Parameter derived(String name) {
    return new Parameter(named("derived", name, inner.derived(), Estimate::name));
  }

  /**
   * The ratio of a rate or a derived quantity, such as {@code kr[mutant]}, to the first condition.
   */
  public Ratio ratio(String name) {
    return new Ratio(named("ratio", name, inner.ratios(), each -> each.name()));
  }

  /**
   * Whether the model accounts for the data; empty if they cannot tell. If it does not, the values
   * and their intervals should not be quoted.
   */
  public Optional<Boolean> adequate() {
    return inner.adequacy().adequate();
  }

  /** The same for one experiment of a study, by its name. */
  public Optional<Boolean> adequate(String experiment) {
    return inner
        .adequacy()
        .of(named("experiment", experiment, inner.study().experiments(), Experiment::name))
        .adequate();
  }

  /** R² of the curve that is fitted worst; NaN with targets alone. */
  public double r2() {
    return inner.explained();
  }

  /** The starting scenario with the fitted values; in a study, that of the first condition. */
  public Scenario scenario() {
    return new Scenario(inner.scenario());
  }

  /** The fitted scenario of one condition of a study. */
  public Scenario scenario(String condition) {
    return new Scenario(
        inner.scenario(named("condition", condition, inner.study().conditions(), Condition::name)));
  }

  private static <T> T named(String kind, String name, List<T> all, Function<T, String> nameOf) {
    List<String> names = all.stream().map(nameOf).toList();
    return all.get(names.indexOf(Field.typed(kind, name).oneOf(names)));
  }

  /** The parameters and what to know before quoting them, in words that may change. */
  @Override
  public String toString() {
    return new FitReport(inner).text(List.of());
  }
}
