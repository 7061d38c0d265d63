package org.morphosim.sim.internal.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.image.ImageFile;
import org.morphosim.sim.internal.image.Segmentation;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Overrides;
import org.morphosim.sim.internal.input.Words;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * A scenario to start from, for a bare image: its cells, with a source along the left edge and the
 * rates of Dpp.
 */
public final class StarterScenario {
  /** The source's share of the tissue's width. */
  private static final double SOURCE_WIDTH = 0.1;

  /** Molecules per second from one cell and from all, which keep a first run short. */
  private static final double CELL_SECRETION = 0.1;

  private static final double TOTAL_SECRETION = 5;

  private final Path image;
  private final ObjectNode fields;
  private final Tissue tissue;

  private StarterScenario(Path image, ObjectNode fields) {
    this.image = image;
    this.fields = fields;
    tissue = TissueReader.read(new Field(image.toString(), fields, image.resolveSibling("")));
  }

  /** Whether a file is an image, and so no scenario. */
  public static boolean accepts(Path file) {
    return ImageFile.isImage(file);
  }

  /**
   * The pixel size in micrometres that an image records. If it has none, the user must be asked.
   *
   * @throws InputException if the image cannot be read
   */
  public static OptionalDouble calibration(Path image) {
    return Segmentation.calibration(image);
  }

  /**
   * Reads an image whose pixels have a size in micrometres.
   *
   * @throws InputException if it is not a usable segmentation
   */
  public static StarterScenario of(Path image, double pixelSize) {
    return of(image, List.of("tissue.pixelSize=" + pixelSize));
  }

  /**
   * Reads an image with settings such as {@code tissue.frame=3}.
   *
   * @throws InputException if it is not a usable segmentation, or a setting is not the tissue's
   */
  public static StarterScenario of(Path image, List<String> settings) {
    ObjectNode root = Json.object();
    ObjectNode fields =
        root.putObject("tissue").put("type", "image").put("file", image.getFileName().toString());
    for (String setting : settings) {
      if (!setting.matches("(?is)\\s*tissue\\.(?!type|file).*")) {
        throw new InputException(
            "--set "
                + setting
                + ": with a bare image, only the ways to read it can be set, such as"
                + " tissue.frame=2. Change anything else in the scenario that is written.");
      }
      Overrides.apply(root, setting);
    }
    return new StarterScenario(image, fields);
  }

  public Scenario scenario() {
    Field root = new Field(image.toString(), Json.parse(text(""), image.toString()));
    return ScenarioReader.read(root, tissue, "", ScenarioText::anySeed);
  }

  /** The scenario with its comments, for a file from which the image is found at a path. */
  public String text(String imagePath) {
    double[] xs =
        IntStream.range(0, tissue.cellCount())
            .mapToDouble(cell -> tissue.cell(cell).centre().x())
            .sorted()
            .toArray();
    double reach = Math.max(SOURCE_WIDTH * (xs[xs.length - 1] - xs[0]), tissue.cellSize());
    String limit = Words.number(xs[0] + reach, 4);
    long secreting = Arrays.stream(xs).filter(x -> x <= xs[0] + reach).count();
    ObjectNode named = fields.deepCopy().put("file", imagePath);
    return String.format(
        Locale.ROOT,
        """
        // A scenario to start from. The cells are those of your image, but the source and the rates
        // are only examples. A bare number is in µm and s, and y runs down from the top left corner.
        {
          "format": 2,
          "name": %s,
          "tissue": %s,

          // The source is every cell whose centre lies between these two values of x. To use a
          // region that you drew in Fiji, save it beside this file and write "region": { "roi": "my.roi" }.
          "source": { "region": { "x": [0, %s] }, "nu": %s },

          // These are the rates of the preset dpp-combined.
          "model": {
            "type": "three-pool",
            "D": 20, "k": 0.5, "kr": 2.4e-3, "ko": 2.5e-4, "ki": 2.5e-4, "k2": 6.5e-5
          },

          "start": "empty",
          "duration": "1 h",
          "sampleEvery": "3 min",
          "replicates": 12,
          "seed": 1
        }
        """,
        Json.compact(StringNode.valueOf(Scenarios.stem(image.toString()))).strip(),
        named.properties().stream()
            .map(each -> "\"" + each.getKey() + "\": " + bare(each.getKey(), each.getValue()))
            .collect(Collectors.joining(", ", "{ ", " }")),
        limit,
        Words.number(Math.min(CELL_SECRETION, TOTAL_SECRETION / secreting), 1));
  }

  /** Settings arrive as text, and a number reads better without its quotes. */
  private static String bare(String key, JsonNode value) {
    String json = Json.compact(value).strip();
    return key.equals("file") ? json : json.replaceFirst("^\"((0|[1-9]\\d*)(\\.\\d+)?)\"$", "$1");
  }
}
