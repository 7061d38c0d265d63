package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the fields that pick cells out of a tissue. */
final class RegionFields {
  static final String REGION = "region";
  private static final double FURTHEST = 1e9;
  private static final int MAX_CORNERS = 2000;

  private RegionFields() {}

  /** Reads {@code from} and {@code to}, which must lie within the given cells. */
  static Cells cells(Field field, Cells within) {
    int from = field.get("from").integer(within.from(), within.to());
    return new Cells(from, field.get("to").integer(from, within.to()));
  }

  /**
   * The cells of a source or a bleach: its {@code region}, or its own {@code from} and {@code to}.
   */
  static Region of(Field owner, Tissue tissue) {
    boolean numbered = isNumbered(owner);
    if (owner.find(REGION).isPresent() && numbered) {
      throw owner.error("give \"region\", or \"from\" and \"to\", but not both.");
    }
    if (!tissue.isRow()
        && owner.find("from").filter(from -> from.text().startsWith("-")).isPresent()) {
      throw owner.error(
          "\"from\" and \"to\" are cell numbers, and a sheet has no negative ones. Give a place in"
              + " µm instead, such as \"region\": {\"x\": [-5, 5]}.");
    }
    return numbered || (tissue.isRow() && owner.find(REGION).isEmpty())
        ? nonEmpty(cells(owner, tissue.everywhere()), owner, tissue)
        : read(owner.get(REGION), tissue);
  }

  static Region read(Field field, Tissue tissue) {
    field.refusing("write \"roi\" for an ImageJ ROI, or \"mask\" for an image.", "file", "image");
    field.allowOnly(
        "x", "y", "centre", "radius", "polygon", "cells", "from", "to", "roi", "entry", "mask",
        "value", "frame");
    List<Region> parts = new ArrayList<>();
    field.find("x").ifPresent(limits -> parts.add(strip(limits, true)));
    field.find("y").ifPresent(limits -> parts.add(strip(limits, false)));
    if (field.find("centre").isPresent() || field.find("radius").isPresent()) {
      parts.add(
          new Region.Disc(
              point(field.get("centre")), field.get("radius").nonNegative(Dimension.LENGTH)));
    }
    field.find("polygon").ifPresent(corners -> parts.add(polygon(corners)));
    List<Region> lists = new ArrayList<>(ImageFields.regions(field, tissue));
    field.find("cells").ifPresent(numbers -> lists.add(listed(numbers, tissue)));
    // They are all written back as "cells", which a region has only once.
    if (!lists.isEmpty()) {
      parts.add(new Region.Listed(tissue.numbers(tissue.cellsIn(new Region.All(lists)))));
    }
    if (isNumbered(field)) {
      parts.add(cells(field, tissue.everywhere()));
    }
    if (parts.isEmpty()) {
      throw field.error(
          "say which cells, by x, y, centre and radius, polygon, cells, roi, mask, or from and"
              + " to.");
    }
    return nonEmpty(
        parts.size() == 1 ? parts.get(0) : new Region.All(List.copyOf(parts)), field, tissue);
  }

  /** The inverse of {@link #of}. */
  static ObjectNode writeTo(ObjectNode owner, Region region) {
    write(region instanceof Cells ? owner : owner.putObject(REGION), region);
    return owner;
  }

  /** The inverse of {@link #read}. */
  static void write(ObjectNode node, Region region) {
    if (region instanceof Cells cells) {
      node.put("from", cells.from()).put("to", cells.to());
    } else if (region instanceof Region.Strip strip) {
      node.putArray(strip.alongX() ? "x" : "y").add(strip.low()).add(strip.high());
    } else if (region instanceof Region.Disc disc) {
      node.putArray("centre").add(disc.centre().x()).add(disc.centre().y());
      node.put("radius", disc.radius());
    } else if (region instanceof Region.Within within) {
      ArrayNode corners = node.putArray("polygon");
      within.corners().forEach(corner -> corners.addArray().add(corner.x()).add(corner.y()));
    } else if (region instanceof Region.Listed listed) {
      listed.numbers().forEach(node.putArray("cells")::add);
    } else if (region instanceof Region.All all) {
      all.parts().forEach(part -> write(node, part));
    }
  }

  static double coordinate(Field field) {
    double value = field.signed(Dimension.LENGTH);
    if (Math.abs(value) > FURTHEST) {
      throw field.error(
          "out of range. Positions are in micrometres, up to " + Words.number(FURTHEST) + ".");
    }
    return value;
  }

  private static boolean isNumbered(Field field) {
    return field.find("from").isPresent() || field.find("to").isPresent();
  }

  private static Region nonEmpty(Region region, Field field, Tissue tissue) {
    if (region.select(tissue).findAny().isEmpty()) {
      Envelope box = new Envelope();
      IntStream.range(0, tissue.cellCount())
          .forEach(cell -> box.expandToInclude(tissue.cell(cell).centre().coordinate()));
      throw field.error(
          String.format(
              "no cell meets all of this region's conditions. The cells' centroids lie from x = %s"
                  + " to %s µm, and from y = %s to %s µm. Move the region there, or enlarge the"
                  + " tissue.",
              Words.number(box.getMinX(), 4),
              Words.number(box.getMaxX(), 4),
              Words.number(box.getMinY(), 4),
              Words.number(box.getMaxY(), 4)));
    }
    return region;
  }

  private static Region strip(Field field, boolean alongX) {
    double[] limits = pair(field, "a lower and an upper limit");
    if (limits[0] > limits[1]) {
      throw field.error("the lower limit must come first.");
    }
    return new Region.Strip(alongX, limits[0], limits[1]);
  }

  private static Region polygon(Field field) {
    List<Point> corners = field.items().stream().map(RegionFields::point).toList();
    if (corners.size() < 3 || corners.size() > MAX_CORNERS) {
      throw field.error("give from 3 to " + Words.count(MAX_CORNERS) + " corners.");
    }
    if (!Outline.polygon(corners).isValid()) {
      throw field.error(
          "this outline crosses or touches itself. Give the corners in their order around it.");
    }
    return new Region.Within(corners);
  }

  private static Region listed(Field field, Tissue tissue) {
    Set<Integer> numbers = new TreeSet<>();
    field.items().forEach(item -> numbers.add(cell(item, tissue)));
    return new Region.Listed(List.copyOf(numbers));
  }

  /** The number of a cell that exists. */
  static int cell(Field field, Tissue tissue) {
    int number = field.integer(tissue.everywhere().from(), tissue.everywhere().to());
    if (tissue.indexOf(number) < 0) {
      throw field.error("the tissue has no cell " + number + ".");
    }
    return number;
  }

  private static Point point(Field field) {
    double[] position = pair(field, "an x and a y");
    return new Point(position[0], position[1]);
  }

  private static double[] pair(Field field, String meaning) {
    if (field.items().size() != 2) {
      throw field.error("expected " + meaning + ", such as [10, 25].");
    }
    return field.items().stream().mapToDouble(RegionFields::coordinate).toArray();
  }
}
