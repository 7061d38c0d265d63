package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A typed view of JTS's R-tree. */
final class SpatialIndex<T> {
  private final List<T> items;
  private final STRtree tree = new STRtree();

  SpatialIndex(List<T> items, Function<T, Envelope> bounds) {
    this.items = items;
    IntStream.range(0, items.size()).forEach(i -> tree.insert(bounds.apply(items.get(i)), i));
  }

  /** The items whose bounds come within a margin of a box. */
  List<T> near(Envelope box, double margin) {
    Envelope wider = box.copy();
    wider.expandBy(margin);
    List<T> found = new ArrayList<>();
    tree.query(wider, index -> found.add(items.get((Integer) index)));
    return found;
  }

  /** The item whose bounds are nearest to a point. There must be an item. */
  T nearest(Point point) {
    return items.get(
        (Integer)
            tree.nearestNeighbour(
                point.envelope(),
                -1,
                (one, other) ->
                    ((Envelope) one.getBounds()).distance((Envelope) other.getBounds())));
  }
}
