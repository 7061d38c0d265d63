package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.Cell;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.sim.internal.input.Numerals;

/**
 * A column read as names for its rows. Letter case does not count. Where only the first row of each
 * block is labelled, as with merged cells, the label holds for the whole block.
 */
final class Labels {
  private final Column column;
  private final List<String> byRow = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, List<Integer>> rows = new LinkedHashMap<>();

  Labels(Column column) {
    this.column = column;
    List<Cell> cells = column.cells();
    boolean headsBlocks =
        !cells.get(0).text().isEmpty()
            && IntStream.range(1, cells.size())
                .allMatch(
                    row -> cells.get(row).text().isEmpty() || cells.get(row - 1).text().isEmpty());
    for (int row = 0; row < cells.size(); row++) {
      String text = cells.get(row).text();
      String label =
          text.isEmpty() && headsBlocks
              ? byRow.get(row - 1)
              : spellings.computeIfAbsent(key(text), first -> text);
      byRow.add(label);
      if (!label.isEmpty()) {
        rows.computeIfAbsent(label, first -> new ArrayList<>()).add(row);
      }
    }
  }

  Column column() {
    return column;
  }

  /** A row's label, which is empty if it has none. */
  String of(int row) {
    return byRow.get(row);
  }

  /** The labels, in the order in which they first occur. */
  List<String> distinct() {
    return List.copyOf(rows.keySet());
  }

  /** The labels that a user means by a text, in which * stands for any characters. */
  List<String> find(String text) {
    String exact = spellings.get(key(text));
    if (exact != null) {
      return List.of(exact);
    }
    List<String> parts = List.of(key(text).split("\\*", -1));
    return distinct().stream()
        .filter(label -> parts.size() > 1 && consistsOf(key(label), parts))
        .toList();
  }

  /** Whether a label stands for two or more rows on average. */
  boolean recur() {
    return !rows.isEmpty() && 2 * rows.size() <= rows.values().stream().mapToInt(List::size).sum();
  }

  /** Whether the rows of each label follow one another. */
  boolean formBlocks() {
    return rows.values().stream()
        .allMatch(own -> own.get(own.size() - 1) - own.get(0) == own.size() - 1);
  }

  /** Whether most coordinates recur, and the labels that share one nearly always differ. */
  boolean separate(double[] xs) {
    long coordinates = Arrays.stream(xs).distinct().count();
    return 3 * coordinates <= 2L * xs.length
        && rows.size() < coordinates
        && rows.values().stream()
            .allMatch(
                own -> 2 * own.stream().map(row -> xs[row]).distinct().count() >= coordinates);
  }

  /** Whether two labels, of several rows each, cover some of the same stretch of coordinates. */
  boolean overlap(double[] xs) {
    List<DoubleSummaryStatistics> spans =
        rows.values().stream()
            .map(
                own ->
                    own.stream()
                        .mapToDouble(row -> xs[row])
                        .filter(Double::isFinite)
                        .summaryStatistics())
            .filter(span -> span.getCount() > 1)
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList();
    return IntStream.range(1, spans.size())
        .anyMatch(i -> spans.get(i).getMin() < spans.get(i - 1).getMax());
  }

  /** Whether both columns sort the rows into the same groups. */
  boolean groupLike(Labels other) {
    return Set.copyOf(rows.values()).equals(Set.copyOf(other.rows.values()));
  }

  /** Whether a label has the parts in order, from its very start to its very end. */
  private static boolean consistsOf(String label, List<String> parts) {
    int end = parts.get(0).length();
    for (String part : parts.subList(1, parts.size() - 1)) {
      int start = label.indexOf(part, end);
      if (start < 0) {
        return false;
      }
      end = start + part.length();
    }
    String last = parts.get(parts.size() - 1);
    return label.startsWith(parts.get(0))
        && label.endsWith(last)
        && end + last.length() <= label.length();
  }

  private static String key(String text) {
    return Numerals.plain(text).toLowerCase(Locale.ROOT);
  }
}
