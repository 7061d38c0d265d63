package org.morphosim.analysis.internal.job.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.measure.Estimate;
import org.morphosim.analysis.internal.inference.measure.Measurer;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.theory.ModeFigures;
import org.morphosim.analysis.internal.theory.DecayLength;

/** The derived rows of Table I: as printed, as computed from the printed rates, and as measured. */
final class TableOne {
  /** The order in which the table lists the modes. */
  private static final int[] MODES = {1, 0, 2};

  private final List<Entry> entries = new ArrayList<>();

  /** An entry that the paper lacks has an empty {@code printed}. */
  record Entry(String regime, String key, String label, String printed, Measurer.Result result) {
    /** Whether the computed value fails to round to the printed digits. */
    boolean differs() {
      if (printed.isEmpty()) {
        return false;
      }
      BigDecimal given = new BigDecimal(printed);
      double allowed = given.signum() == 0 ? 1e-12 : given.ulp().doubleValue() / 2;
      return Math.abs(result.theory() - given.doubleValue()) > allowed;
    }
  }

  void add(Regime regime, Measurer measurer) {
    Iterator<String> printed = regime.printed().iterator();
    for (int mode : MODES) {
      entries.add(
          new Entry(
              regime.name(),
              "D" + (mode + 1),
              ModeFigures.symbol("D", mode) + " (µm²/s)",
              printed.next(),
              measurer.diffusion(mode)));
      entries.add(
          new Entry(
              regime.name(),
              "K" + (mode + 1),
              ModeFigures.symbol("K", mode) + " (1/s)",
              printed.next(),
              measurer.rate(mode)));
    }
    Estimate unmeasured = new Estimate(Double.NaN, Double.NaN, Double.NaN);
    entries.add(
        new Entry(
            regime.name(),
            "lambdaApprox",
            "λ, approximate (µm)",
            printed.next(),
            new Measurer.Result(unmeasured, DecayLength.of(regime.scenario()).approximate())));
    entries.add(new Entry(regime.name(), "lambda", "λ, exact (µm)", "", measurer.decayLength()));
  }

  /** How many of the printed entries follow from the printed rates. */
  String verdict() {
    List<Entry> printed = entries.stream().filter(entry -> !entry.printed().isEmpty()).toList();
    return "The paper's rates give "
        + printed.stream().filter(entry -> !entry.differs()).count()
        + " of the "
        + printed.size()
        + " values in its Table I, to the printed digits.";
  }

  TextTable table(Predicate<Entry> shown) {
    TextTable table =
        new TextTable("Regime", "Quantity", "Printed", "Computed", "Measured (95% interval)", "");
    for (Entry entry : entries.stream().filter(shown).toList()) {
      Estimate measured = entry.result().measured();
      table.row(
          entry.regime(),
          entry.label(),
          entry.printed(),
          measured.alike(entry.result().theory()),
          Double.isNaN(measured.value()) ? "" : measured.describe(),
          entry.differs() ? "◀ differs from print" : "");
    }
    return table;
  }

  ResultFolder.Content csv() {
    return Csv.table(
        "regime,quantity,printed,computed,measured,low,high,differs",
        csv -> {
          for (Entry entry : entries) {
            Estimate measured = entry.result().measured();
            csv.row(
                entry.regime(),
                entry.key(),
                entry.printed().isEmpty() ? Double.NaN : Double.parseDouble(entry.printed()),
                entry.result().theory(),
                measured.value(),
                measured.low(),
                measured.high(),
                entry.differs());
          }
        });
  }
}
