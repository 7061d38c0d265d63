package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;

class LabCommandsTest {
  @TempDir Path folder;

  /**
   * The example's true rates are in simulated-disc.json. Each interval misses one time in twenty.
   */
  @Test
  void theExampleFileGivesBackItsRatesAndAScenarioThatRuns() {
    Path fit = folder.resolve("fit");
    assertThat(
            Commands.succeed(
                    "fit dpp-combined --free ko,ki,b --frap ../examples/simulated-frap.csv --out",
                    fit)
                .out())
        .contains("8 replicates", "in minutes", "row at 600 s");
    JsonNode result = Commands.json(fit.resolve("fit.json"));
    assertThat(result.get("r2").asDouble()).isGreaterThan(0.98);
    assertThat(result.get("adequate").asBoolean()).isTrue();
    assertThat(result.get("derived").propertyNames())
        .containsExactly("K2", "D2", "lambda", "extracellular");
    Map.of("ko", 2e-3, "ki", 1e-4, "b", 0.12)
        .forEach(
            (name, truth) -> {
              JsonNode found = result.at("/parameters/" + name);
              assertThat(found.get("identifiable").asBoolean()).isTrue();
              assertThat(truth)
                  .isBetween(found.get("low").asDouble(), found.get("high").asDouble());
            });
    assertThat(
            Commands.succeed(
                    "run --engine leap --set replicates=3",
                    fit.resolve("scenario.json"),
                    "--out",
                    folder.resolve("run"))
                .out())
        .contains("Verdict: pass");
  }

  @Test
  void compareRanksEveryAssayForEveryPair() {
    assertThat(
            Commands.succeed(
                    "compare dpp-combined dpp-transcytosis dpp-slow-diffusion --out", folder)
                .out())
        .contains("Endocytosis blocked (3) †", "Extracellular fraction (1) ", "in a wide tissue");
    assertThat(Commands.text(folder.resolve("assays.csv")))
        .startsWith("first,second,rank,assay,samples,")
        .hasLineCount(1 + 3 * 10);
  }

  @Test
  void aHostileNameStaysText() throws Exception {
    String name = "name=\"=1+1<script>\\u0000&\"";
    Commands.succeed("compare two-pool five-pool --set", name, "--out", folder);
    assertThat(Commands.text(folder.resolve("assays.csv")))
        .contains("'=1+1")
        .doesNotContainPattern("(?m)(^|,)\"?=");
    assertThat(Commands.report(folder)).doesNotContain("<script");
    Commands.succeed("export two-pool --set", name, "--sbml", folder.resolve("model.xml"));
    for (String file : List.of("model.xml", "figures/assays.svg")) {
      DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
      assertThat(
              parser
                  .parse(folder.resolve(file).toFile())
                  .getElementsByTagName("script")
                  .getLength())
          .isZero();
      assertThat(Commands.text(folder.resolve(file))).contains("=1+1&lt;script");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit dpp-combined --free ko                         | nothing to fit
          fit dpp-combined --free kp --target K2=1e-4        | Choose from
          fit dpp-combined --free K2 --target D2=0.1         | computed from the rates
          fit dpp-combined --free ko --target k2=1e-4        | expected one of
          fit dpp-combined --free ko --frap absent.csv       | no such file
          fit two-pool --free ko --frap ../examples/simulated-frap.csv | needs a scenario with a bleach
          fit few-receptors --free ko --target K2=1e-4       | needs a linear model
          compare two-pool five-pool --set model.ko=0        | ko
          """)
  void badRequestsAreRefusedBeforeAnythingIsWritten(String line, String cause) {
    assertThat(Commands.refuse(line + " --out", folder.resolve("new"))).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
