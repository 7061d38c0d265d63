package org.morphosim.sim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scheme.Place;

class PolygonsTest {
  private static final String LEFT = "0 0, 2 0, 2 2, 0 2";
  private static final String RIGHT = "2 0, 4 0, 4 2, 2 2";

  private static String collection(String... cells) {
    return Stream.of(cells)
        .map(
            corners ->
                "{\"type\": \"Feature\", \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[["
                    + corners.replace(", ", "],[").replace(' ', ',')
                    + "]]]}}")
        .collect(
            Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}"));
  }

  private static Scenario sheet(String... cells) {
    return Sheets.with(
        "tissue={'type': 'polygons', 'geojson': " + collection(cells) + "}",
        "source.region={'cells': [0]}");
  }

  private static long innerGaps(Scenario scenario) {
    Tissue tissue = scenario.tissue();
    return IntStream.range(0, tissue.count(Place.GAP))
        .filter(gap -> tissue.gap(gap).cells().count() == 2)
        .count();
  }

  @Test
  void aSoundSheetGetsNoNoteHoweverItsOutlinesRun() {
    Scenario plain = sheet(LEFT, RIGHT);
    assertThat(plain.notes()).isEmpty();
    assertThat(innerGaps(plain)).isEqualTo(1);
    assertThat(sheet("-0.0 0, 0 2, 2 2, 2 2, 2 0, 0 0", RIGHT)).isEqualTo(plain);
  }

  @Test
  void cornersThatRoundingHasPartedAreJoined() {
    Scenario mended = sheet(LEFT, "2.0001 0, 4 0, 4 2, 1.9999 2");
    assertThat(innerGaps(mended)).isEqualTo(1);
    assertThat(mended.notes()).singleElement().asString().contains("were joined");
  }

  @Test
  void aCornerOnANeighboursSideSplitsItOnceAndForAll() {
    Scenario mended = sheet(LEFT, "2 0, 4 0, 4 1, 2 1", "2 1, 4 1, 4 2, 2 2");
    assertThat(innerGaps(mended)).isEqualTo(3);
    assertThat(mended.notes()).singleElement().asString().contains("split there, in cell 0.");
    Scenario again = Scenarios.parse(ScenarioWriter.format(mended), "again", List.of());
    assertThat(again).isEqualTo(mended);
    assertThat(again.notes()).isEmpty();
  }

  @Test
  void islandsAndSlitsAreKeptAndNamed() {
    assertThat(sheet(LEFT, RIGHT, "9 0, 11 0, 11 2").notes())
        .singleElement()
        .asString()
        .contains("source to cell 2.");
    assertThat(sheet(LEFT, RIGHT, "4.05 0, 6 0, 6 2, 4.05 2").notes())
        .anyMatch(note -> note.contains("slits lie between cells 1 and 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 1, 5 1, 5 3, 3 3 | cells 1 and 2 overlap",
        "0.5 0.5, 1 0.5, 1 1 | cells 0 and 2 overlap",
        "2 0, 4 0, 4 2, 2 2 | cells 1 and 2 overlap",
        "5 0, 7 2, 7 0, 5 2 | cell 2 crosses or touches itself",
        "5 0, 6 0, 7 0 | cell 2 crosses or touches itself",
        "5 0, 6 0, 5 0 | cell 2 has fewer than three"
      })
  void badGeometryIsRefusedWithTheCellsNumber(String third, String message) {
    assertThatThrownBy(() -> sheet(LEFT, RIGHT, third))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void cellsThatDoNotTouchAtAllAreRefused() {
    assertThatThrownBy(() -> sheet(LEFT, "2.2 0, 4 0, 4 2, 2.2 2"))
        .hasMessageContaining("shares no side");
  }

  @Test
  void theFileIsFoundBesideTheScenarioAndNumbersItsCells(@TempDir Path folder) throws IOException {
    String numbered =
        collection(LEFT, RIGHT)
            .replaceFirst(
                "\"Feature\", \"geo", "\"Feature\", \"properties\": {\"cell\": 30}, \"geo");
    Path scenario = Files.writeString(folder.resolve("disc.json"), Sheets.TEXT);
    List<String> changes = List.of("tissue={\"type\": \"polygons\", \"file\": \"cells.geojson\"}");
    Files.writeString(folder.resolve("cells.geojson"), numbered);
    assertThatThrownBy(() -> Scenarios.read(scenario, changes))
        .hasMessageContaining("Number all the cells, or none");

    Files.writeString(
        folder.resolve("cells.geojson"),
        numbered.replace(
            "\"Feature\", \"geo", "\"Feature\", \"properties\": {\"cell\": \"7\"}, \"geo"));
    assertThat(Scenarios.read(scenario, changes).sourceSpan()).isEqualTo(new Cells(30, 30));
  }
}
