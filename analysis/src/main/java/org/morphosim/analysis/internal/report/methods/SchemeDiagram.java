package org.morphosim.analysis.internal.report.methods;

import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Glossary;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * A model's pools and transitions, as a figure and as text.
 *
 * @param withValues false where the rates are fitted, varied or compared, and so have no one value
 */
public record SchemeDiagram(Kinetics kinetics, boolean withValues) {
  /** The figure, whose files get this name. */
  public Figure figure(String name) {
    return new Figure(
        name,
        Words.capitalised(Description.model(kinetics.model())),
        "Boxes are the pools that a molecule can be in, and arrows the ways in which it moves"
            + " between them."
            + (withValues
                ? " Secretion is per source cell, and the other rates are per molecule"
                    + (kinetics.isUniform()
                        ? "."
                        : ", before clones or differences between cells change them.")
                : ""),
        () -> List.of(new SchemePainter(this).plot()));
  }

  /** A line for each arrow. */
  public String text() {
    int secreted = kinetics.scheme().secretedPool();
    TextTable table =
        new TextTable("From", "To", "By", "Rate")
            .row("source cell", pool(secreted), "secretion", secretion());
    for (int index = 0; index < kinetics.scheme().pools().size(); index++) {
      String pool = pool(index);
      diffusion(index).ifPresent(rate -> table.row(pool, "next gap", "diffusion", rate));
    }
    for (Arrow arrow : arrows()) {
      table.row(
          pool(arrow.from()),
          arrow.to() == Scheme.DEGRADED ? "" : pool(arrow.to()),
          arrow.meaning(),
          arrow.rate());
    }
    return table.toString();
  }

  List<Arrow> arrows() {
    return Arrow.of(kinetics.model(), withValues);
  }

  String pool(int index) {
    return new Glossary(kinetics.model().table())
        .poolLabel(kinetics.scheme().pools().get(index).name());
  }

  String secretion() {
    return stated(Source.RATE_NAME);
  }

  Optional<String> diffusion(int pool) {
    return kinetics.model().table().pools().get(pool).diffusion() instanceof Rate.Named named
        ? Optional.of(stated(named.name()))
        : Optional.empty();
  }

  private String stated(String name) {
    return withValues
        ? name
            + " = "
            + Description.value(kinetics.model(), name, kinetics.value(name), Arrow.DIGITS)
        : name;
  }
}
