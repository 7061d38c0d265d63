package org.morphosim.analysis.api;

import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.inference.fit.Quantity;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.sim.internal.input.Field;

/** The parameters that fit some data best, and how well each is determined. */
public final class Fit {
  private final org.morphosim.analysis.internal.inference.fit.Fit inner;

  /** A fitted parameter or a derived quantity, with its 95% profile-likelihood interval. */
  public static final class Parameter {
    private final org.morphosim.analysis.internal.inference.fit.Fit.Parameter found;

    private Parameter(org.morphosim.analysis.internal.inference.fit.Fit.Parameter found) {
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

  /** One of the free parameters, by its name in scenario files. */
  public Parameter parameter(String name) {
    List<String> names = inner.parameters().stream().map(each -> each.name()).toList();
    return new Parameter(
        inner.parameters().get(names.indexOf(Field.typed("parameter", name).oneOf(names))));
  }

  /** {@code K2}, {@code D2}, {@code lambda} or {@code extracellular}, with its own interval. */
  public Parameter derived(String name) {
    return new Parameter(inner.derived(Quantity.named(Field.typed("derived", name))));
  }

  /**
   * Whether the model accounts for the data; empty if they cannot tell. If it does not, the values
   * and their intervals should not be quoted.
   */
  public Optional<Boolean> adequate() {
    return inner.adequacy().adequate();
  }

  /** R² of the curve that is fitted worst; NaN with targets alone. */
  public double r2() {
    return inner.explained();
  }

  /** The starting scenario with the fitted values. */
  public Scenario scenario() {
    return new Scenario(inner.scenario());
  }

  /** The parameters and what to know before quoting them, in words that may change. */
  @Override
  public String toString() {
    return new FitReport(inner).text(List.of());
  }
}
