package org.morphosim.visualizer.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class ScenarioFilesTest {
  @Test
  void aTissueTooLargeForOneFileOpensAgain(@TempDir Path folder) throws IOException {
    Scenario preset = Scenarios.load("wing-disc", List.of());
    Tissue hexagons = new Hexagonal(32, 8, 2.6).build();
    List<Outline> outlines =
        IntStream.range(0, hexagons.cellCount())
            .mapToObj(cell -> new Outline(cell, hexagons.cell(cell).corners()))
            .toList();
    Scenario scenario =
        preset.withTissue(new Polygons(outlines, Optional.empty(), List.of()).build());
    Path file = folder.resolve("large.json");
    Map<Path, byte[]> files = ScenarioFiles.of(scenario, file, 10_000);
    assertThat(files).containsOnlyKeys(folder.resolve("large.tissue.geojson"), file);
    for (Map.Entry<Path, byte[]> each : files.entrySet()) {
      Files.write(each.getKey(), each.getValue());
    }
    assertThat(Scenarios.read(file, List.of())).isEqualTo(scenario);
    assertThat(ScenarioFiles.of(scenario, file)).containsOnlyKeys(file);
  }
}
