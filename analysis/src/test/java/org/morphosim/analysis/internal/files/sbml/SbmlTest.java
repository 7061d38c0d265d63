package org.morphosim.analysis.internal.files.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class SbmlTest {
  private static final String CHECK =
      """
      import sys, libsbml
      document = libsbml.readSBMLFromString(sys.stdin.buffer.read().decode())
      document.checkConsistency()
      document.printErrors()
      print(document.getNumErrors(), "problems")
      """;

  static Stream<Scenario> scenarios() {
    return Stream.of(
        References.scenario(
            "events", "events[1].at=3.3", "events[2].at=4", "duration=5", "name=<script>\u0001"),
        References.scenario(
            "five-pool-edge-source",
            "tissue.to=3",
            "model.D=1",
            "model.receptors=1",
            "source.burst=4",
            "duration=5"),
        Scenarios.load(
            "leaky-gaps",
            List.of(
                "tissue.from=-2",
                "tissue.to=2",
                "model.pools.L.D=1",
                "model.transitions[0].rate=0.4",
                "model.rates.kon=null",
                "duration=5")),
        Scenarios.parse(
            """
            {"tissue": {"type": "hexagonal", "columns": 2, "rows": 2, "cellSize": 4},
             "source": {"region": {"cells": [0, 1]}, "nu": 3},
             "model": {"type": "five-pool", "D": 0.5, "kon": 0.3, "koff": 0.1, "k": 0.1, "kr": 0.1,
                       "ko": 0.1, "ki": 0.05, "k2": 0.02},
             "clones": [{"region": {"cells": [1, 3]}, "set": {"D": 0.1, "kon": 1, "nu": 1}}],
             "variability": {"cv": {"ko": 0.3}},
             "events": [{"at": 1, "release": {"pool": "B", "cell": 2, "count": 30}},
                        {"at": 2, "region": {"cells": [3]}, "set": {"k": 0.5}},
                        {"at": 3, "set": {"kon": 0.2}},
                            {"at": 4, "convert": {"region": {"cells": [1]}, "p": 0.7}}],
             "duration": 5}
            """,
            "sheet",
            List.of()));
  }

  private static byte[] export(Scenario scenario) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Sbml(scenario, true).writeTo(bytes);
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theFilesRateEquationsGiveOurTheory(Scenario scenario) throws Exception {
    SbmlModel model = new SbmlModel(export(scenario));
    Map<String, Double> rebuilt = model.at(5);
    double[] expected = new TimeCourse(scenario).at(5).means();
    Sites sites = scenario.sites();
    for (int site = 0; site < expected.length; site++) {
      String id = Ids.species(sites, site);
      assertThat(rebuilt.get(id)).as(id).isCloseTo(expected[site], withinPercentage(0.01));
    }
    assertThat(rebuilt).containsKeys("L_0", "kr");
    assertThat(model.name()).isEqualTo(scenario.name().replace('\u0001', ' '));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void libSbmlFindsNoErrorOrWarning(Scenario scenario) throws IOException, InterruptedException {
    String python = "/usr/bin/python3";
    assumeTrue(
        Files.exists(Path.of(python))
            && new ProcessBuilder(python, "-c", "import libsbml").start().waitFor() == 0,
        "python3-sbml5 is not installed");
    Process checker = new ProcessBuilder(python, "-c", CHECK).redirectErrorStream(true).start();
    try (OutputStream in = checker.getOutputStream()) {
      in.write(export(scenario));
    }
    assertThat(new String(checker.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualToIgnoringWhitespace("0 problems");
  }

  @Test
  void refusesWhatItCannotExpressByName() {
    assertThatThrownBy(() -> new Sbml(References.scenario("events"), false))
        .hasMessageContainingAll("a steady start or a bleach", "--means");
  }
}
