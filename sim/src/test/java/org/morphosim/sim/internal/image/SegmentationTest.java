package org.morphosim.sim.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.morphosim.sim.internal.image.Drawings.notes;
import static org.morphosim.sim.internal.image.Drawings.shapes;
import static org.morphosim.sim.internal.image.Drawings.square;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.sim.internal.geometry.CellPair;
import org.morphosim.sim.internal.geometry.CellShape;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scheme.Place;

class SegmentationTest {
  @TempDir Path folder;

  @Test
  void fourCellsThatMeetAtAPointShareAJunctionAndNoSide() {
    Tissue tissue = read(Drawings::square).tissue();
    assertThat(shapes(tissue).get(12)).isEqualTo(new CellShape(36, 24, 4, true));
    assertThat(tissue.junctions()).filteredOn(each -> each.arms().size() == 4).hasSize(16);
    assertThat(tissue.yRunsDown()).isTrue();
    assertThat(tissue.cell(tissue.indexOf(6)).centre()).isEqualTo(new Point(3, 9));
    assertThat(tissue.raster().orElseThrow().cellAt(0, 12)).isEqualTo(tissue.indexOf(6));
  }

  @Test
  void aSlantedSideIsAsLongAsItsLine() {
    Tissue tissue = read((x, y) -> y < 10 ? 3 : x < y - 10 ? 1 : 2).tissue();
    assertThat(IntStream.range(0, tissue.count(Place.GAP)).mapToObj(tissue::gap))
        .filteredOn(gap -> gap.cells().equals(new CellPair(0, 1)))
        .singleElement()
        .satisfies(
            gap -> assertThat(gap.length()).isCloseTo(0.5 * 49 * Math.sqrt(2), within(0.25)));
  }

  @ParameterizedTest
  @CsvSource({"1, 255, 0", "1, 0, 255", "3, 1, 0", "4, 0, 1"})
  void bordersAreSharedOutWhateverTheirWidthAndValue(int width, int border, int inside) {
    Scenario scenario = read((x, y) -> onBorder(x, y, width) ? border : inside);
    assertThat(notes(scenario)).contains("25 cells", "an outline image", "the value " + border);
    assertThat(shapes(scenario.tissue()))
        .filteredOn(CellShape::inner)
        .hasSize(9)
        .allMatch(shape -> shape.equals(new CellShape(36, 24, 4, true)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 65_535})
  void labelsThatALineKeepsApartBecomeNeighbours(int line) {
    Scenario scenario = read((x, y) -> onBorder(x, y, 2) ? line : square(x, y));
    assertThat(notes(scenario)).contains("The background is " + line);
    assertThat(shapes(scenario.tissue()).get(12).neighbours()).isEqualTo(4);
    assertThatThrownBy(
            () -> read((x, y) -> onBorder(x, y, 2) ? line : square(x, y), "borderWidth=1"))
        .hasMessageContaining("no cell touches another");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 255})
  void theBackgroundAroundATissueIsFound(int background) {
    Scenario scenario = read((x, y) -> onRim(x, y) ? background : square(x, y));
    assertThat(scenario.tissue().cellCount()).isEqualTo(9);
    assertThat(notes(scenario)).contains("The background is " + background);
    assertThat(scenario.tissue().raster().orElseThrow().cellAt(11, 30)).isEqualTo(Raster.NONE);
  }

  @Test
  void optionsOverrideEachGuess() {
    IntBinaryOperator fromZero = (x, y) -> square(x, y) - 1;
    assertThat(read(fromZero).tissue().cellCount()).isEqualTo(24);
    assertThat(read(fromZero, "background=none").tissue().cellCount()).isEqualTo(25);
    assertThat(read(fromZero, "background=[0, 4, 24]").tissue().cellCount()).isEqualTo(22);
    assertThat(read(Drawings::square, "cutCells=drop").tissue().cellCount()).isEqualTo(9);
    assertThat(read((x, y) -> Math.min(square(x, y), 24), "largestCell=200").tissue().cellCount())
        .isEqualTo(23);
    assertThat(read((x, y) -> x < 30 ? 1 : 2, "kind=labels").tissue().cellCount()).isEqualTo(2);
    assertThatThrownBy(() -> read(Drawings::square, "background=99"))
        .hasMessageContaining("no pixel");
    assertThatThrownBy(() -> read(Drawings::square, "kind=outlines"))
        .hasMessageContaining("has 25");
  }

  @Test
  void specksAndSmallHolesVanish() {
    IntBinaryOperator flawed =
        (x, y) ->
            x == 24 && y == 30
                ? 99
                : x == 5 && y == 5 ? 13 : x / 3 == 13 && y / 3 == 13 ? 0 : square(x, y);
    Scenario scenario = read(flawed);
    assertThat(shapes(scenario.tissue())).isEqualTo(shapes(read(Drawings::square).tissue()));
    assertThat(notes(scenario)).contains("Merged 2 specks of 1 pixel", "Gave 11 pixels");
    assertThat(read(flawed, "smallestCell=1").tissue().indexOf(99)).isNotNegative();
  }

  @Test
  void aMissingCellStaysAHole() {
    Scenario scenario = read((x, y) -> square(x, y) == 13 ? 0 : square(x, y));
    assertThat(notes(scenario)).contains("24 cells", "Kept 1 hole");
    assertThat(shapes(scenario.tissue())).filteredOn(CellShape::inner).hasSize(4);
  }

  @Test
  void aCellInsideAnotherJoinsIt() {
    Scenario scenario = read((x, y) -> x / 4 == 7 && y / 4 == 7 ? 77 : square(x, y));
    assertThat(scenario.tissue()).isEqualTo(read(Drawings::square).tissue());
    assertThat(notes(scenario)).contains("wholly inside cell 13", "removed cell 77");
  }

  @Test
  void aLabelThatIsUsedTwiceMakesTwoCells() {
    Scenario scenario = read((x, y) -> square(x, y) == 19 ? 7 : square(x, y));
    assertThat(scenario.tissue().cellCount()).isEqualTo(25);
    assertThat(notes(scenario)).contains("cell 7", "numbered from 26");
  }

  @Test
  void whatIsNoSegmentationIsRefused() {
    Random random = new Random(1);
    List<IntBinaryOperator> raw =
        List.of(
            (x, y) -> (onBorder(x, y, 2) ? 200 : 20) + random.nextInt(9),
            (x, y) -> random.nextInt(2),
            (x, y) -> (int) (20 + 3.5 * Math.sin(x / 9.0) + 3.5 * Math.sin(y / 9.0)));
    for (IntBinaryOperator image : raw) {
      assertThatThrownBy(() -> read(image)).hasMessageContaining("Segment it first");
    }
    assertThatThrownBy(() -> read((x, y) -> 7)).hasMessageContaining("every pixel is 7");
    assertThatThrownBy(() -> read((x, y) -> x < 20 ? 255 : 0))
        .hasMessageContaining("Is this a mask");
  }

  @Test
  void labelsThatWereScaledWithInterpolationAreRefused() {
    IntBinaryOperator slanted = (x, y) -> 100 * (1 + (x + y / 2) / 24 + 5 * ((y + x / 3) / 24));
    IntBinaryOperator blended =
        (x, y) ->
            (5 * slanted.applyAsInt(x, y)
                    + 2 * slanted.applyAsInt(x + 1, y)
                    + 2 * slanted.applyAsInt(x, y + 1)
                    + slanted.applyAsInt(x + 1, y + 1))
                / 10;
    assertThatThrownBy(() -> read(blended)).hasMessageContaining("without interpolation");
    assertThat(read(blended, "kind=labels", "smallestCell=20").tissue().cellCount())
        .isEqualTo(read(slanted, "smallestCell=20").tissue().cellCount());
  }

  @Test
  void aStoredScenarioKeepsThePixels() {
    Scenario scenario = read((x, y) -> onRim(x, y) ? 0 : square(x, y));
    String text = ScenarioWriter.format(scenario);
    Scenario again = Scenarios.parse(text, "again", List.of());
    assertThat(again).isEqualTo(scenario);
    assertThat(again.tissue().raster()).isPresent().isEqualTo(scenario.tissue().raster());
    assertThatThrownBy(() -> Scenarios.parse(text.replace("-1 60", "-1 59"), "again", List.of()))
        .hasMessageContaining("these pixels are damaged");
  }

  /** Ragged, interlocking cells with islands and holes, on which straight sides would cross. */
  @Test
  void anyShapesBecomeASheetWithTheNeighboursOfItsPixels() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int[][] seeds = new int[30][];
      Arrays.setAll(
          seeds, i -> new int[] {random.nextInt(60), random.nextInt(60), 2 + random.nextInt(3)});
      int noise = 1 + seed % 20;
      IntBinaryOperator ragged =
          (x, y) -> {
            double[] distances =
                Stream.of(seeds)
                    .mapToDouble(s -> s[2] * Math.hypot(x - s[0], y - s[1]) + random.nextInt(noise))
                    .toArray();
            return Math.max(
                0,
                IntStream.range(0, 30)
                        .reduce((a, b) -> distances[a] < distances[b] ? a : b)
                        .orElseThrow()
                    - 4);
          };
      Tissue tissue =
          read(ragged, "kind=labels", "background=0", "borderWidth=" + seed % 4).tissue();
      Set<Set<Integer>> sides = new HashSet<>();
      for (int cell = 0; cell < tissue.cellCount(); cell++) {
        for (int other : tissue.neighbours(cell)) {
          sides.add(Set.of(cell, other));
        }
      }
      assertThat(sides).as("seed " + seed).isEqualTo(touching(tissue.raster().orElseThrow()));
    }
  }

  private static Set<Set<Integer>> touching(Raster raster) {
    Set<Set<Integer>> pairs = new HashSet<>();
    for (int y = 0; y < raster.height(); y++) {
      for (int x = 0; x < raster.width(); x++) {
        int own = raster.cellAt(x, y);
        IntStream.of(raster.cellAt(x + 1, y), raster.cellAt(x, y + 1))
            .filter(other -> own >= 0 && other >= 0 && other != own)
            .forEach(other -> pairs.add(Set.of(own, other)));
      }
    }
    return pairs;
  }

  private static boolean onBorder(int x, int y, int width) {
    return x % 12 < width || y % 12 < width;
  }

  private static boolean onRim(int x, int y) {
    return Math.min(x, y) < 12 || Math.max(x, y) >= 48;
  }

  private Scenario read(IntBinaryOperator value, String... settings) {
    return Drawings.read(Drawings.png(folder, "cells.png", value), settings);
  }
}
