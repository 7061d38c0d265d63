package org.morphosim.sim.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.image.ImageOptions;
import org.morphosim.sim.internal.image.ImageOptions.Kind;
import org.morphosim.sim.internal.image.ImageRegions;
import org.morphosim.sim.internal.image.Segmentation;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;

/** Reads a {@code tissue} of the type {@code image}, and the regions that are drawn on one. */
final class ImageFields {
  private static final int WIDEST_BORDER = 500;

  private ImageFields() {}

  static Polygons read(Field field) {
    field.allowOnly(
        "type",
        "file",
        "pixelSize",
        "frame",
        "kind",
        "background",
        "smallestCell",
        "largestCell",
        "borderWidth",
        "cutCells");
    ImageOptions options =
        new ImageOptions(
            field.find("pixelSize").stream().mapToDouble(ImageFields::pixelSize).findAny(),
            whole(field, "frame", 1, Integer.MAX_VALUE),
            field
                .find("kind")
                .map(kind -> kind.oneOf(List.of("labels", "outlines")))
                .map(kind -> Kind.valueOf(kind.toUpperCase(Locale.ROOT))),
            field.find("background").map(ImageFields::background),
            whole(field, "smallestCell", 1, Raster.MAX_PIXELS),
            whole(field, "largestCell", 1, Raster.MAX_PIXELS),
            whole(field, "borderWidth", 0, WIDEST_BORDER),
            field
                .find("cutCells")
                .map(choice -> choice.oneOf(List.of("keep", "drop")).equals("drop"))
                .orElse(false));
    return Segmentation.read(
        field.get("file").file(), options, count -> TissueReader.checkCount(field, count));
  }

  /** The cells of a region's {@code roi}, and those of its {@code mask}. */
  static List<Region> regions(Field region, Tissue tissue) {
    onlyBeside(region, "entry", "roi");
    onlyBeside(region, "value", "mask");
    onlyBeside(region, "frame", "mask");
    List<String> entries = region.find("entry").map(ImageFields::names).orElse(List.of());
    OptionalInt frame = whole(region, "frame", 1, Integer.MAX_VALUE);
    OptionalInt value = region.find("value").stream().mapToInt(ImageFields::value).findAny();
    return Stream.concat(
            marked(region, "roi", file -> new ImageRegions(tissue).roi(file, entries)),
            marked(region, "mask", file -> new ImageRegions(tissue).mask(file, frame, value)))
        .toList();
  }

  private static Stream<Region> marked(Field region, String key, Function<Path, Region> reader) {
    return region.find(key).stream()
        .map(
            name -> {
              Path file = name.file();
              return name.explaining(() -> reader.apply(file));
            });
  }

  private static void onlyBeside(Field region, String key, String owner) {
    if (region.find(key).isPresent() && region.find(owner).isEmpty()) {
      throw region.get(key).error("this belongs beside \"" + owner + "\", which is missing.");
    }
  }

  private static List<String> names(Field field) {
    List<Field> items = field.isList() ? field.items() : List.of(field);
    if (items.isEmpty()) {
      throw field.error("name at least one ROI.");
    }
    return items.stream().map(Field::text).toList();
  }

  private static OptionalInt whole(Field owner, String key, int min, int max) {
    return owner.find(key).stream().mapToInt(field -> field.integer(min, max)).findAny();
  }

  private static double pixelSize(Field field) {
    double size = field.positive(Dimension.LENGTH);
    if (size < 1e-4 || size > 1e3) {
      throw field.error("out of range. Give the width of one pixel in µm, such as 0.2.");
    }
    return size;
  }

  private static List<Integer> background(Field field) {
    if (field.isList()) {
      return field.items().stream().map(ImageFields::value).distinct().toList();
    }
    return field.text().strip().equalsIgnoreCase("none") ? List.of() : List.of(value(field));
  }

  /** A grey value, which may be an unsigned one of 32 bits, or a colour such as "#FF0000". */
  private static int value(Field field) {
    String text = field.text().strip();
    return text.matches("#\\p{XDigit}{6}")
        ? Integer.parseInt(text.substring(1), 16)
        : (int) field.wholeNumber(Integer.MIN_VALUE, 0xFFFFFFFFL);
  }
}
