package org.morphosim.analysis.internal.files.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.InputException;

/** Finds the columns that name specimens, and refuses a table that holds several conditions. */
final class LabelColumns {
  private static final Pattern PHASE =
      Pattern.compile("(?i)(pre|post|before|after)?[-_ ]?(bleach(ing)?)?|baseline|recovery");

  private final LabTable table;
  private final Assay assay;
  private final double[] xs;
  private final List<Column> given;
  private final boolean signalKnown;

  /**
   * Prepares the search.
   *
   * @param given the columns of specimens that an option has named
   * @param signals the columns of values that an option has named
   */
  LabelColumns(LabTable table, List<Column> axes, List<Column> given, List<Column> signals) {
    this.table = table;
    this.given = given;
    assay = table.assay();
    signalKnown = !signals.isEmpty();
    // Without coordinates, any block of rows could be a specimen that starts afresh.
    xs =
        axes.isEmpty()
            ? IntStream.range(0, table.size()).mapToDouble(row -> row % 2).toArray()
            : axes.get(0).numbers();
  }

  /** The roles of those among some columns that hold labels. */
  Map<Column, Role> find(List<Column> free) {
    List<Labels> varying =
        free.stream()
            .map(Labels::new)
            .filter(labels -> labels.distinct().size() > 1 && labels.recur())
            .filter(labels -> areLabels(labels, free))
            .toList();
    for (Labels labels : varying) {
      if (labels.distinct().stream()
              .anyMatch(label -> Names.REFERENCE.matches(label) || Names.BACKGROUND.matches(label))
          && labels.overlap(xs)) {
        throw table.error(
            labels.column().label()
                + " holds the regions of an image ("
                + DataTable.list(labels.distinct())
                + "). Give each region a column of its own. To fit one without any correction, pick"
                + " it as in "
                + where(labels)
                + ".");
      }
      if (areConditions(labels)) {
        throw table.error(
            labels.column().label()
                + " holds "
                + labels.distinct().size()
                + " conditions ("
                + DataTable.list(labels.distinct())
                + "), which one set of rates cannot describe. Pick one, as in "
                + where(labels)
                + ". If they are replicates after all, add the column to "
                + assay.option("specimen")
                + ".");
      }
    }
    List<Labels> specimens =
        given.isEmpty()
            ? varying.stream().filter(this::areSpecimens).toList()
            : given.stream().map(Labels::new).toList();
    Map<Column, Role> roles = new LinkedHashMap<>();
    for (Labels labels : varying) {
      boolean specimen = specimens.contains(labels);
      if (specimen ? haveSeveralStems(labels) : couldSplitRows(labels, specimens)) {
        throw unclear(labels);
      }
      roles.put(labels.column(), specimen ? Role.SPECIMEN : Role.UNUSED);
    }
    return roles;
  }

  /** Numbers are labels only where they sort the rows as a measurement would not. */
  private boolean areLabels(Labels labels, List<Column> free) {
    Column column = labels.column();
    if (!column.isNumeric()) {
      return true;
    }
    boolean named = Names.SPECIMEN.heads(column) || Names.CONDITION.heads(column);
    boolean measured =
        Stream.of(Names.ERROR, Names.BACKGROUND, Names.REFERENCE, Names.COUNTER)
            .anyMatch(names -> names.heads(column));
    return (signalKnown || free.stream().filter(Column::isNumeric).count() > 1)
        && (named || (!measured && labels.overlap(xs)))
        && (labels.formBlocks()
            || labels.separate(xs)
            || (named
                && Sequences.isWhole(column)
                && labels.overlap(xs)
                && Sequences.span(column) == labels.distinct().size() - 1
                && Series.max(column.numbers()) <= labels.distinct().size()));
  }

  private boolean areConditions(Labels labels) {
    if (Names.REMARK.heads(labels.column()) || arePhases(labels)) {
      return false;
    }
    return (Names.CONDITION.heads(labels.column())
            && (labels.overlap(xs) || (assay.isTimed() && !labels.column().isNumeric())))
        || (labels.distinct().stream().anyMatch(Names.CONDITION_VALUE::matches)
            && labels.distinct().stream().noneMatch(label -> label.matches(".*\\d.*")));
  }

  private boolean areSpecimens(Labels labels) {
    // The cells along one profile have numbers too, but lie beside one another.
    if (arePhases(labels)
        || (assay == Assay.PROFILE && !labels.overlap(xs) && Names.CELL.heads(labels.column()))) {
      return false;
    }
    return Names.SPECIMEN.heads(labels.column())
        || labels.distinct().stream()
            .allMatch(label -> Names.stem(label).filter(Names.SPECIMEN::matches).isPresent());
  }

  /** As in wt1, wt2 and mut1. */
  private static boolean haveSeveralStems(Labels labels) {
    List<String> stems =
        labels.distinct().stream()
            .map(
                label ->
                    label
                        .replaceAll("[^\\p{L}]|(?<!\\p{L})\\p{L}(?!\\p{L})", "")
                        .toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    return stems.size() > 1
        && (labels.distinct().stream().anyMatch(Names.CONDITION_VALUE::matches)
            || (stems.size() < labels.distinct().size() && !stems.contains("")));
  }

  private boolean couldSplitRows(Labels labels, List<Labels> specimens) {
    boolean describesSpecimens =
        specimens.stream().anyMatch(labels::groupLike)
            && (labels.column().isNumeric() || areSpecimens(labels));
    return labels.overlap(xs)
        && !describesSpecimens
        && !(Names.REMARK.heads(labels.column())
            && labels.distinct().stream().noneMatch(Names.CONDITION_VALUE::matches))
        && !arePhases(labels);
  }

  private static boolean arePhases(Labels labels) {
    return labels.distinct().stream().allMatch(label -> PHASE.matcher(label).matches());
  }

  private InputException unclear(Labels labels) {
    return table.error(
        "it is unclear whether "
            + labels.column().label()
            + " ("
            + DataTable.list(labels.distinct())
            + ") names specimens or conditions. For specimens, add it to "
            + assay.option("specimen")
            + ". For conditions, pick one, as in "
            + where(labels)
            + ". If it is neither, add it to "
            + assay.option("ignore")
            + ".");
  }

  private String where(Labels labels) {
    Column column = labels.column();
    String clause =
        (column.name().isEmpty() ? String.valueOf(column.index() + 1) : column.name())
            + "="
            + labels.distinct().get(0);
    return assay.option("where")
        + " "
        + (clause.matches("[\\w=.-]+") ? clause : "\"" + clause + "\"");
  }
}
