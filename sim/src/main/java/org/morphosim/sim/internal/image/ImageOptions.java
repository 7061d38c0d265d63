package org.morphosim.sim.internal.image;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a scenario says about its image. Whatever is absent is worked out from the image.
 *
 * @param frame of a stack, from 1
 * @param background the values that are no cell; in an outline image, that of the borders
 * @param smallestCell in pixels; smaller patches are specks
 * @param largestCell in pixels; larger patches are not tissue
 * @param borderWidth in pixels; strips of background up to this width are shared out among cells
 */
public record ImageOptions(
    OptionalDouble pixelSize,
    OptionalInt frame,
    Optional<Kind> kind,
    Optional<List<Integer>> background,
    OptionalInt smallestCell,
    OptionalInt largestCell,
    OptionalInt borderWidth,
    boolean dropCutCells) {

  /** How an image shows its cells. */
  public enum Kind {
    /** Each cell is filled with a value of its own. */
    LABELS,
    /** Lines of one value are drawn between cells of another. */
    OUTLINES
  }
}
