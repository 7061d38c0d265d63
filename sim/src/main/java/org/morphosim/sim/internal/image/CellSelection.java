package org.morphosim.sim.internal.image;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.image.Components.Component;
import org.morphosim.sim.internal.image.ImageOptions.Kind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Sorts an image's patches into cells, specks and the outside, and numbers the cells. */
final class CellSelection {
  /** The mark of a pixel that may yet go to a neighbouring cell. */
  static final int UNDECIDED = -2;

  private static final int SMALLEST_CELL = 5;

  /** These three are shares of the median cell's area. */
  private static final double SPECK = 0.01;

  private static final double FRAGMENT = 0.2;
  private static final double SUSPICIOUS = 10;

  /** These two are multiples of what nine in ten of the whole cells stay within. */
  private static final double OUTSIDE_AREA = 5;

  private static final double OUTSIDE_PERIMETER = 3;
  private static final int LARGEST_LABEL = 1_000_000_000;

  private final ImageOptions options;
  private final List<String> notes;
  private final int[] fates;
  private final double medianArea;
  private final SortedMap<Integer, Component> byNumber = new TreeMap<>();
  private List<Component> cells;

  /** Adds to {@code notes} whatever it leaves out or numbers anew. */
  CellSelection(
      ImageFile image,
      Components components,
      Classification classification,
      ImageOptions options,
      List<String> notes) {
    this.options = options;
    this.notes = notes;
    fates = new int[components.all().size()];
    Arrays.fill(fates, UNDECIDED);
    cells =
        components.all().stream()
            .filter(each -> !classification.background().contains(each.value()))
            .toList();
    boolean labelled = classification.kind() == Kind.LABELS;
    int least = options.smallestCell().orElse(SMALLEST_CELL);
    List<Component> sizeable = cells.stream().filter(each -> each.area() >= least).toList();
    medianArea = quantile(sizeable, Component::area, 0.5);
    dropOutside(sizeable, !labelled || options.background().isEmpty());
    dropSpecks(labelled);
    if (options.dropCutCells()) {
      List<Component> cut = drop(Component::cut, Raster.NONE);
      notes.add("Left out " + Words.count(cut.size(), "cell") + " that the frame cuts.");
    }
    if (cells.size() < 2) {
      throw new InputException(
          "found "
              + Words.count(cells.size(), "cell")
              + ", and a tissue needs at least two. Is this a mask and not a segmentation, or are"
              + " its borders broken?");
    }
    number(labelled && !image.isColour());
    noteGiants();
  }

  /** The cells' numbers, rising, so that a cell's index is its place here. */
  int[] numbers() {
    return byNumber.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** A patch's cell by index, or else {@link Raster#NONE} or {@link #UNDECIDED}. */
  int fateOf(int component) {
    return fates[component];
  }

  /** In pixels. */
  double medianArea() {
    return medianArea;
  }

  private void dropOutside(List<Component> sizeable, boolean guess) {
    List<Component> whole = sizeable.stream().filter(each -> !each.cut()).toList();
    List<Component> usual = whole.size() < 5 ? sizeable : whole;
    double share = whole.size() < 5 ? 0.5 : 0.9;
    double area = OUTSIDE_AREA * quantile(usual, Component::area, share);
    double perimeter = OUTSIDE_PERIMETER * quantile(usual, Component::perimeter, share);
    List<Component> outside =
        drop(
            each ->
                options.largestCell().isPresent()
                    ? each.area() > options.largestCell().getAsInt()
                    : guess && each.cut() && (each.area() > area || each.perimeter() > perimeter),
            Raster.NONE);
    if (!outside.isEmpty()) {
      notes.add(
          "Took "
              + Words.count(outside.size(), "large area")
              + " of "
              + sizes(outside)
              + " to be outside the tissue (\"largestCell\").");
    }
  }

  /** A cell that the frame cuts may be as small as it likes, short of a few pixels. */
  private void dropSpecks(boolean labelled) {
    Map<Integer, Component> largest = largestByValue();
    List<Component> specks =
        drop(
            each -> {
              boolean stray = labelled && !each.equals(largest.get(each.value()));
              double share = stray ? FRAGMENT : each.cut() ? 0 : SPECK;
              return each.area()
                  < options
                      .smallestCell()
                      .orElse((int) Math.max(SMALLEST_CELL, share * medianArea));
            },
            UNDECIDED);
    if (!specks.isEmpty()) {
      notes.add(
          "Merged "
              + Words.count(specks.size(), "speck")
              + " of "
              + sizes(specks)
              + " into the surroundings (\"smallestCell\").");
    }
  }

  private void number(boolean byLabel) {
    boolean usable =
        byLabel && cells.stream().allMatch(each -> Math.abs((long) each.value()) <= LARGEST_LABEL);
    if (usable) {
      byNumber.putAll(largestByValue());
    } else {
      notes.add("The cells are numbered from 1, in reading order from the top left.");
    }
    int first = usable ? byNumber.lastKey() + 1 : 1;
    int next = first;
    Set<Integer> repeated = new TreeSet<>();
    for (Component cell : cells) {
      if (!usable || !cell.equals(byNumber.get(cell.value()))) {
        byNumber.put(next++, cell);
        repeated.add(cell.value());
      }
    }
    if (usable && next > first) {
      notes.add(
          "The labels of "
              + Cells.describe(List.copyOf(repeated))
              + " each mark several separate areas. The largest keeps the label, and the others"
              + " are cells of their own, numbered from "
              + first
              + ".");
    }
    int index = 0;
    for (Component cell : byNumber.values()) {
      fates[cell.index()] = index++;
    }
  }

  private void noteGiants() {
    List<Integer> giants =
        byNumber.entrySet().stream()
            .filter(each -> each.getValue().area() > SUSPICIOUS * medianArea)
            .map(Map.Entry::getKey)
            .toList();
    if (!giants.isEmpty()) {
      notes.add(
          "Check "
              + Cells.describe(giants)
              + ", with over ten times the median area of "
              + Words.count((long) medianArea, "pixel")
              + ". To leave out what is not a cell, give \"largestCell\".");
    }
  }

  private Map<Integer, Component> largestByValue() {
    return cells.stream()
        .collect(
            Collectors.toMap(
                Component::value,
                each -> each,
                (one, other) -> other.area() > one.area() ? other : one));
  }

  private List<Component> drop(Predicate<Component> unwanted, int fate) {
    List<Component> dropped = cells.stream().filter(unwanted).toList();
    dropped.forEach(each -> fates[each.index()] = fate);
    cells = cells.stream().filter(unwanted.negate()).toList();
    return dropped;
  }

  private static String sizes(List<Component> patches) {
    long least = (long) quantile(patches, Component::area, 0);
    long most = (long) quantile(patches, Component::area, 1);
    return (least == most ? "" : Words.count(least) + " to ") + Words.count(most, "pixel");
  }

  private static double quantile(
      List<Component> patches, ToIntFunction<Component> measure, double share) {
    int[] sorted = patches.stream().mapToInt(measure).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
  }
}
