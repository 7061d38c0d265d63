package org.morphosim.analysis.internal.report.tissue;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Overlay;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.geometry.CellShape;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.GeoJson;
import org.morphosim.sim.internal.scenario.Scenario;

/** What a scenario's tissue and regions were understood to be, without any transport. */
public final class TissueSurvey {
  private static final int AREA_BINS = 20;

  private final Scenario scenario;
  private final Tissue tissue;
  private final List<MarkedRegion> regions;

  /** By cell. A row's cells have no shape. */
  private final List<CellShape> shapes;

  private final List<CellShape> inner;

  public TissueSurvey(Scenario scenario) {
    this.scenario = scenario;
    tissue = scenario.tissue();
    regions = MarkedRegion.all(scenario);
    shapes =
        IntStream.range(0, tissue.isRow() ? 0 : tissue.cellCount())
            .mapToObj(cell -> CellShape.of(tissue, cell))
            .toList();
    inner = shapes.stream().filter(CellShape::inner).toList();
  }

  /** The findings and the table of regions, for printing. */
  public String describe() {
    return lead() + "\n\n" + String.join("\n", findings()) + "\n\n" + regionTable();
  }

  public void write(ResultFolder folder, Reproduction reproduction) {
    Page page =
        new Page(scenario.name()).lead(lead()).banner(Page.Tone.PLAIN, "The tissue", findings());
    if (!tissue.isRow()) {
      folder.write(GeoJson.FILE, Json.compact(GeoJson.tree(tissue)));
      writeShapes(folder);
      page.figure(overlay()).note("The number and position of every cell are in shapes.csv.");
    }
    if (!inner.isEmpty()) {
      page.figure(distributions());
    }
    folder.write(
        "regions.csv",
        Csv.table(
            "kind,name,cell",
            csv -> {
              for (MarkedRegion each : regions) {
                numbers(each).forEach(number -> csv.row(each.kind(), each.name(), number));
              }
            }));
    new Methods()
        .add("We surveyed " + Description.tissue(tissue) + ", without simulating.")
        .add(String.join(" ", findings()))
        .addTo(page.heading("Regions").table(regionTable()), reproduction)
        .write(folder);
  }

  private String lead() {
    return "A survey of " + Description.tissue(tissue) + ". Nothing was simulated.";
  }

  private List<String> findings() {
    List<String> lines = new ArrayList<>(scenario.notes());
    lines.add(
        (tissue.isRow() ? "The row has " : "The sheet has ")
            + Words.count(tissue.cellCount(), "cell")
            + ", and the cell size is "
            + Words.number(tissue.cellSize(), 3)
            + " µm.");
    if (!inner.isEmpty()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Away from its edge it has %s, with %.2f neighbours and an area of %s µm² on"
                  + " average.",
              Words.count(inner.size(), "cell"),
              inner.stream().mapToInt(CellShape::neighbours).average().orElseThrow(),
              Words.number(
                  inner.stream().mapToDouble(CellShape::area).average().orElseThrow(), 3)));
    }
    return lines;
  }

  private TextTable regionTable() {
    TextTable table = new TextTable("Region", "Cells", "Numbers");
    for (MarkedRegion each : regions) {
      List<Integer> numbers = numbers(each);
      table.row(
          each.name(),
          Words.count(numbers.size()),
          Cells.describe(numbers).replaceFirst("^cells? ", ""));
    }
    return table;
  }

  private List<Integer> numbers(MarkedRegion marked) {
    return tissue.numbers(tissue.cellsIn(marked.region()));
  }

  private void writeShapes(ResultFolder folder) {
    Optional<int[]> pixels = tissue.raster().map(this::pixelCounts);
    folder.write(
        "shapes.csv",
        Csv.table(
            "cell,x_um,y_um,area_um2,perimeter_um,neighbours,inner,pixels",
            csv -> {
              for (int index = 0; index < shapes.size(); index++) {
                Tissue.Cell cell = tissue.cell(index);
                CellShape shape = shapes.get(index);
                csv.row(
                    cell.number(),
                    cell.centre().x(),
                    cell.centre().y(),
                    shape.area(),
                    shape.perimeter(),
                    shape.neighbours(),
                    shape.inner(),
                    pixels.isPresent() ? pixels.get()[index] : "");
              }
            }));
  }

  private int[] pixelCounts(Raster raster) {
    int[] counts = new int[tissue.cellCount()];
    for (int y = 0; y < raster.height(); y++) {
      for (int x = 0; x < raster.width(); x++) {
        if (raster.cellAt(x, y) != Raster.NONE) {
          counts[raster.cellAt(x, y)]++;
        }
      }
    }
    return counts;
  }

  private Figure overlay() {
    Overlay overlay = new Overlay(tissue);
    for (MarkedRegion each : regions) {
      // Over a grey image, the source's usual black would pass for one of its shades.
      Color colour = each.colour().equals(Palette.INK) ? Palette.distinct(0) : each.colour();
      if (!each.kind().equals("Readout") || numbers(each).size() < tissue.cellCount()) {
        overlay.tint(each.kind(), colour, each.region());
      }
    }
    return new Figure(
        "overlay",
        "Cells and regions",
        "The lines are the sides along which molecules move."
            + (tissue.raster().isPresent()
                ? " The image lies under them, with its background and borders in dark grey, and"
                    + " anything else that was left out in yellow."
                : "")
            + (overlay.isNumbered()
                ? " Each cell shows its number, except at a journal's width if it is too small."
                : ""),
        () -> List.of(overlay.plot()));
  }

  private Figure distributions() {
    double[] areas = inner.stream().mapToDouble(CellShape::area).toArray();
    double[] neighbours = inner.stream().mapToDouble(CellShape::neighbours).toArray();
    double width = Series.roundUp(Series.max(areas) / AREA_BINS);
    return new Figure(
        "shapes",
        "Areas and neighbours",
        "Only the cells away from the tissue's edge are counted. In a sound segmentation of an"
            + " epithelium they have close to six neighbours on average.",
        () ->
            List.of(
                histogram(Axis.linear("Area (µm²)").from(0), areas, width, 0),
                histogram(
                    Axis.categories("Neighbours", (int) Series.max(neighbours) + 1),
                    neighbours,
                    1,
                    -0.5)));
  }

  private static Plot histogram(Axis axis, double[] values, double width, double start) {
    double[] counts = new double[(int) ((Series.max(values) - start) / width) + 2];
    for (double value : values) {
      counts[(int) ((value - start) / width + 1e-9)]++;
    }
    double[] middles =
        IntStream.range(0, counts.length).mapToDouble(bin -> start + (bin + 0.5) * width).toArray();
    return new Plot(axis, Axis.linear("Cells").from(0))
        .bars(Palette.distinct(0), middles, counts, 0.9 * width);
  }
}
