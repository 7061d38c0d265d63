package org.morphosim.sim.internal.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.morphosim.sim.internal.input.Words;

/**
 * The 4-connected components of an image: its patches of one value. Lines that are drawn through
 * the corners of pixels therefore separate cells.
 */
final class Components {
  private static final int MOST = 2_000_000;

  private final List<Component> all = new ArrayList<>();
  private final Pixels indices;

  /**
   * A patch. They are indexed in reading order.
   *
   * @param perimeter in sides of pixels
   * @param cut whether it touches the frame
   * @param core how many of its pixels have it on all four sides
   */
  record Component(int index, int value, int area, int perimeter, boolean cut, int core) {}

  Components(Pixels image) {
    indices = new Pixels(image.width, image.height);
    Arrays.fill(indices.values, -1);
    int[] queue = new int[image.values.length];
    for (int pixel = 0; pixel < queue.length; pixel++) {
      if (indices.values[pixel] < 0) {
        if (all.size() == MOST) {
          throw Classification.unsegmented("it has over " + Words.count(MOST) + " patches");
        }
        all.add(flood(image, pixel, queue));
      }
    }
  }

  List<Component> all() {
    return all;
  }

  /** The component of each pixel. */
  Pixels indices() {
    return indices;
  }

  private Component flood(Pixels image, int start, int[] queue) {
    int index = all.size();
    int value = image.values[start];
    int perimeter = 0;
    int core = 0;
    boolean cut = false;
    int size = 1;
    queue[0] = start;
    indices.values[start] = index;
    for (int i = 0; i < size; i++) {
      int y = queue[i] / image.width;
      int x = queue[i] - y * image.width;
      int exposed = 0;
      for (int side = 0; side < 4; side++) {
        int next = image.beside(x, y, side);
        cut |= next < 0;
        if (next < 0 || image.values[next] != value) {
          exposed++;
        } else if (indices.values[next] < 0) {
          indices.values[next] = index;
          queue[size++] = next;
        }
      }
      perimeter += exposed;
      core += exposed == 0 ? 1 : 0;
    }
    return new Component(index, value, size, perimeter, cut, core);
  }
}
