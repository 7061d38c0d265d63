package org.morphosim.sim.internal.scheme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Words;

/**
 * Words for a table's pools and rates. They follow from where each pool is and what each transition
 * joins, so a user's own table has them too.
 */
public final class Glossary {
  private final Table table;
  private final Scheme scheme;

  public Glossary(Table table) {
    this.table = table;
    // No word depends on a rate's value.
    scheme =
        table.resolve(
            table.parameters().stream().collect(Collectors.toMap(name -> name, name -> 0.0)));
  }

  /** Such as "internal". */
  public String pool(int index) {
    return switch (scheme.pools().get(index).place()) {
      case GAP -> diffuses(index) ? "free" : "trapped";
      case FACE -> "surface-bound";
      case CELL -> scheme.isMobile(index) ? "internal" : "immobile";
    };
  }

  /** Such as "internal, S". Of a face pool's two sides in a row, either may be named. */
  public String poolLabel(String name) {
    List<String> names = scheme.pools().stream().map(Scheme.Pool::name).toList();
    int index =
        names.indexOf(names.contains(name) ? name : name.replaceFirst("_(left|right)$", ""));
    return pool(index) + ", " + name;
  }

  /** What the transition with this index does, such as "recycling". */
  public String transition(int index) {
    Scheme.Transition step = scheme.transitions().get(index);
    if (step.to() == Scheme.DEGRADED) {
      return "degradation";
    }
    Place from = scheme.pools().get(step.from()).place();
    Place to = scheme.pools().get(step.to()).place();
    if (from != to) {
      return to == Place.CELL
          ? "uptake"
          : from == Place.CELL ? "recycling" : to == Place.FACE ? "binding" : "unbinding";
    }
    if (pool(step.from()).equals(pool(step.to()))) {
      return "conversion";
    }
    return to == Place.CELL ? "immobilisation" : diffuses(step.to()) ? "release" : "trapping";
  }

  /** What a parameter does, such as "recycling"; empty if the table has none of this name. */
  public Optional<String> parameter(String name) {
    if (!table.parameters().contains(name)) {
      return Optional.empty();
    }
    if (table.dimension(name) == Dimension.DIFFUSIVITY) {
      return Optional.of("diffusion");
    }
    if (table.remainders().stream().anyMatch(rest -> rest.total().isParameter(name))) {
      return Optional.of("total loss");
    }
    return Optional.of(
        Words.list(
            IntStream.range(0, table.transitions().size())
                .filter(index -> table.transitions().get(index).rate().isParameter(name))
                .mapToObj(this::apartFromOtherLosses)
                .distinct()
                .toList()));
  }

  private String apartFromOtherLosses(int index) {
    Scheme.Transition step = scheme.transitions().get(index);
    long losses =
        scheme.transitions().stream().filter(each -> each.to() == Scheme.DEGRADED).count();
    return step.to() == Scheme.DEGRADED && losses > 1
        ? "degradation of " + table.transitions().get(index).from()
        : transition(index);
  }

  private boolean diffuses(int pool) {
    return table.pools().get(pool).diffusion() instanceof Rate.Named;
  }
}
