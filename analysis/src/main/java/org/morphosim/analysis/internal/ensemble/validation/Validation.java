package org.morphosim.analysis.internal.ensemble.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.input.Words;

/**
 * The result of testing an ensemble.
 *
 * @param exact whether the theory is the exact law, and not a mean field that may well be wrong
 * @param released whether the scenario releases molecules
 * @param failingCells the numbers of the cells in the smallest places that fail
 * @param detectableInTotal the smallest relative error in the number of molecules that would be
 *     caught nine times in ten, at the fullest sample
 * @param detectableInSite the same for an error in the fullest site alone
 */
public record Validation(
    boolean exact,
    boolean released,
    List<Family> families,
    List<Integer> failingCells,
    double detectableInTotal,
    double detectableInSite) {
  /** A correct simulation fails no more often than this. */
  public static final double FALSE_ALARM_RATE = 0.001;

  /** An ensemble that could miss an error this large in the total is inconclusive. */
  private static final double COARSEST_USEFUL = 0.2;

  /** The p-value of all the tests together. */
  public double p() {
    return Math.min(1, families.size() * families.stream().mapToDouble(Family::p).min().orElse(1));
  }

  public Verdict verdict() {
    if (p() < FALSE_ALARM_RATE) {
      return Verdict.FAIL;
    }
    return Math.min(detectableInTotal, detectableInSite) <= COARSEST_USEFUL
        ? Verdict.PASS
        : Verdict.INCONCLUSIVE;
  }

  /** The finding behind the p-value. */
  public Optional<Finding> worst() {
    return families.stream()
        .filter(family -> family.worst().isPresent())
        .min(
            Comparator.comparingDouble(Family::p)
                .thenComparing(family -> family.worst().orElseThrow(), Finding.WORST_FIRST))
        .flatMap(Family::worst);
  }

  /** The verdict, with its explanation indented below it. */
  public List<String> describe() {
    return Stream.concat(
            Stream.of("Verdict: " + verdict().label()),
            explanation().stream().map(line -> "  " + line))
        .toList();
  }

  /** What the verdict means, in a few sentences. */
  public List<String> explanation() {
    List<String> lines = new ArrayList<>();
    lines.add(
        switch (verdict()) {
              case PASS -> "The ensemble agrees with the " + (exact ? "theory" : "mean field");
              case FAIL ->
                  "The ensemble disagrees with the "
                      + (exact ? "theory" : "mean field, which is only an approximation");
              case INCONCLUSIVE ->
                  "No disagreement was found, but there are too few replicates or molecules to"
                      + " tell";
            }
            + " (p "
            + (p() < 1e-300 ? "< 1e-300" : "= " + Words.number(p(), 2))
            + "; false-alarm rate "
            + Words.percent(FALSE_ALARM_RATE)
            + ").");
    worst().ifPresent(finding -> lines.add("Worst deviation: " + finding.describe() + "."));
    if (!failingCells.isEmpty()) {
      lines.add("It fails in or beside " + Cells.describe(failingCells) + ".");
    }
    List<String> caught = new ArrayList<>();
    if (detectableInTotal <= 1) {
      caught.add(Words.percent(detectableInTotal) + " in the number of molecules");
    }
    if (detectableInSite <= 1) {
      caught.add(Words.percent(detectableInSite) + " in the fullest site");
    }
    if (!caught.isEmpty()) {
      lines.add(
          "Nine times in ten, this ensemble would catch an error of "
              + String.join(", or of ", caught)
              + ".");
      lines.add(
          "These are errors in counts. A rate that hardly changes the counts can be much further"
              + " out and still pass.");
    }
    if (verdict() == Verdict.INCONCLUSIVE) {
      lines.add(
          "Raise replicates or source.nu until an error of "
              + Words.percent(COARSEST_USEFUL)
              + " would be caught.");
      if (released) {
        lines.add(
            "Released molecules count only once they have had time to move. Release more, or lower"
                + " sampleEvery so that a sample falls before they are gone.");
      }
    }
    families.stream()
        .filter(family -> family.tests() == 0)
        .forEach(
            family ->
                lines.add(
                    "The "
                        + family.name()
                        + " were not tested: that needs more replicates or fuller sites."));
    if (exact && families.size() < 3) {
      lines.add(
          "The variances were not tested: that needs one tissue for all replicates and, with"
              + " bursts, a small one.");
    }
    return lines;
  }
}
