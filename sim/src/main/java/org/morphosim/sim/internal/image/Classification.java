package org.morphosim.sim.internal.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.morphosim.sim.internal.image.Components.Component;
import org.morphosim.sim.internal.image.ImageOptions.Kind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** What kind of segmentation an image is, and which of its values are not cells. */
record Classification(Kind kind, List<Integer> background) {
  /** Cells five pixels across have about this share of their pixels away from their rim. */
  private static final double LEAST_CORE = 0.3;

  /** A value with this many times the perimeter of any other runs around or between the cells. */
  private static final double BACKGROUND_PERIMETER = 3;

  /** Interpolation leaves dozens of blended patches around each cell, and flaws leave a few. */
  private static final int MOST_THIN_PER_SOLID = 10;

  /**
   * Decides whatever the options leave open.
   *
   * @throws InputException if the image is not a segmentation
   */
  static Classification of(ImageFile image, Components components, ImageOptions options) {
    Map<Integer, List<Component>> byValue =
        components.all().stream()
            .collect(Collectors.groupingBy(Component::value, TreeMap::new, Collectors.toList()));
    if (byValue.size() == 1) {
      throw new InputException(
          "every pixel is "
              + image.describe(image.pixels().values[0])
              + ", so the image shows no cells. Is it the right file, and the right frame?");
    }
    Kind kind = options.kind().orElse(byValue.size() == 2 ? Kind.OUTLINES : Kind.LABELS);
    if (kind == Kind.OUTLINES && byValue.size() > 2) {
      throw new InputException(
          "an outline image has two values, and this one has "
              + Words.count(byValue.size())
              + ". Threshold it in Fiji, or leave out \"kind\".");
    }
    if (kind == Kind.LABELS && image.isFractional()) {
      throw unsegmented("its values are not whole numbers");
    }
    for (int value : options.background().orElse(List.of())) {
      if (!byValue.containsKey(value)) {
        throw new InputException(
            "no pixel has the background's value, "
                + image.describe(value)
                + ". Look it up in Fiji.");
      }
    }
    List<Integer> background =
        options
            .background()
            .orElseGet(() -> kind == Kind.OUTLINES ? borders(byValue) : background(byValue));
    if (kind == Kind.OUTLINES && background.size() != 1) {
      throw new InputException(
          "in an outline image, \"background\" is the one value that the borders have.");
    }
    if (options.kind().isEmpty()) {
      List<Component> patches =
          components.all().stream().filter(each -> !background.contains(each.value())).toList();
      refuseIntensities(image.pixels(), patches, byValue.size());
      if (kind == Kind.LABELS) {
        refuseBlends(patches);
      }
    }
    return new Classification(kind, background);
  }

  static InputException unsegmented(String evidence) {
    return new InputException(
        "this looks like a microscope's raw image and not like a segmentation, as "
            + evidence
            + ". Segment it first, with Cellpose, EpiTools or Tissue Analyzer for example, and give"
            + " the labels or outlines that they save.");
  }

  /** The borders' value is the one that forms fewer solid patches, or else covers less. */
  private static List<Integer> borders(Map<Integer, List<Component>> byValue) {
    Comparator<List<Component>> solidPatches =
        Comparator.comparingLong(
            patches -> patches.stream().filter(each -> 3 * each.core() > each.area()).count());
    List<Component> lines =
        Collections.min(
            byValue.values(), solidPatches.thenComparingLong(all -> sum(all, Component::area)));
    return List.of(lines.get(0).value());
  }

  /** Zero, and any value that is far too long in outline to be a cell. */
  private static List<Integer> background(Map<Integer, List<Component>> byValue) {
    List<List<Component>> longestFirst =
        byValue.values().stream()
            .filter(patches -> patches.get(0).value() != 0)
            .sorted(Comparator.comparingLong(patches -> -sum(patches, Component::perimeter)))
            .toList();
    List<Integer> values = new ArrayList<>(byValue.containsKey(0) ? List.of(0) : List.of());
    if (longestFirst.size() > 2
        && sum(longestFirst.get(0), Component::perimeter)
            > BACKGROUND_PERIMETER * sum(longestFirst.get(1), Component::perimeter)
        && longestFirst.get(0).stream().anyMatch(Component::cut)) {
      values.add(longestFirst.get(0).get(0).value());
    }
    return List.copyOf(values);
  }

  /** Noise leaves no even patches, and smooth shading leaves bands one grey level apart. */
  private static void refuseIntensities(Pixels image, List<Component> patches, int values) {
    if (sum(patches, Component::core) < LEAST_CORE * sum(patches, Component::area)) {
      throw unsegmented("its values change from pixel to pixel and form no cells");
    }
    long changes = 0;
    long slight = 0;
    for (int pixel = 0; pixel < image.values.length; pixel++) {
      for (int earlier :
          new int[] {pixel % image.width == 0 ? -1 : pixel - 1, pixel - image.width}) {
        long step = earlier < 0 ? 0 : Math.abs((long) image.values[pixel] - image.values[earlier]);
        changes += step > 0 ? 1 : 0;
        slight += step == 1 ? 1 : 0;
      }
    }
    if (values > 8 && patches.size() > 2 * values && slight > 0.7 * changes) {
      throw unsegmented("its values rise and fall smoothly");
    }
  }

  /** Labels that were blended along their borders would be read as cells between the true ones. */
  private static void refuseBlends(List<Component> patches) {
    long thin = patches.stream().filter(each -> each.core() == 0).count();
    if (thin > MOST_THIN_PER_SOLID * (patches.size() - thin)) {
      throw new InputException(
          Words.count(thin)
              + " of its "
              + Words.count(patches.size())
              + " patches are specks or thin lines, as when labels are scaled or rotated with"
              + " interpolation. Do that again without interpolation. To read it as it is, set"
              + " \"kind\" to \"labels\", and \"smallestCell\" to the area of the smallest true"
              + " cell.");
    }
  }

  private static long sum(List<Component> patches, ToIntFunction<Component> measure) {
    return patches.stream().mapToLong(measure::applyAsInt).sum();
  }
}
