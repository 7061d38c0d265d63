package org.morphosim.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Threads;
import org.morphosim.analysis.internal.files.store.FigureWidth;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.analysis.internal.job.run.Run;
import org.morphosim.analysis.internal.job.sweep.Sweep;
import org.morphosim.analysis.internal.job.sweep.SweepPlan;
import org.morphosim.analysis.internal.job.sweep.Variation;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Submits the packaged jar to Spark in local mode. */
class SparkIT {
  @TempDir Path folder;

  /**
   * Does a job without Spark. It runs from the packaged jar, whose arithmetic is the strict one.
   */
  static final class Local {
    public static void main(String[] arguments) {
      ScenarioText text = Scenarios.find("two-pool").with(List.of("duration=60", "replicates=23"));
      Destination destination =
          Destination.of(Path.of(arguments[1]), false, false, FigureWidth.SCREEN);
      if (arguments[0].equals("run")) {
        Run.of(text, EngineKind.GILLESPIE, 0, Shard.WHOLE, destination)
            .execute(new Threads(1), Progress.SILENT);
      } else {
        SweepPlan plan =
            new SweepPlan(
                List.of(Variation.parse("model.k=0.1,0.2,0.4")),
                Optional.of(EngineKind.LEAP),
                Shard.WHOLE);
        new Sweep(text, plan, destination).execute(new Threads(1), Progress.SILENT);
      }
    }
  }

  @Test
  void aRunThatIsExtendedHasTheBytesOfALocalOne() throws Exception {
    assertThat(submit("run", "two-pool", "--set", "replicates=7")).isZero();
    assertThat(submit("run", "two-pool", "--set", "replicates=23", "--resume")).isZero();
    assertThat(locally("run")).isZero();
    assertSame("profiles.csv");
    assertThat(submit("run", "two-pool", "--set", "seed=2", "--resume")).isEqualTo(2);
  }

  @Test
  void aSweepHasTheBytesOfALocalOne() throws Exception {
    assertThat(
            submit(
                "sweep",
                "two-pool",
                "--set",
                "replicates=23",
                "--vary",
                "model.k=0.1,0.2,0.4",
                "--engine",
                "leap"))
        .isZero();
    assertThat(locally("sweep")).isZero();
    assertSame("sweep.csv");
    assertSame("points/00002/profiles.csv");
  }

  @Test
  void aWorkerNeedsNoFileOfPolygons() throws Exception {
    Path scenario = Path.of("../analysis/src/test/resources/reference/sheet-irregular.json");
    assertThat(
            submit(
                "run",
                scenario.toString(),
                "--set",
                "variability.cv.k=0.3",
                "--set",
                "variability.tissues=3"))
        .isZero();
    assertThat(Files.readString(folder.resolve("spark/summary.json")))
        .contains("\"verdict\": \"pass\"");
    assertThat(folder.resolve("spark/cells.csv")).isNotEmptyFile();
  }

  /** A full Spark installation has older copies of these, and puts them first on the class path. */
  @Test
  void librariesThatSparkAlsoBringsAreMovedAside() throws IOException {
    try (JarFile jar = new JarFile("target/morphosim-spark.jar")) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/morphosim/shaded/jtransforms/fft/DoubleFFT_1D.class")
          .noneMatch(
              name ->
                  name.matches("(org/jtransforms|org/apache/commons|com/fasterxml/jackson)/.*"));
      JarEntry transforms =
          jar.getJarEntry("org/morphosim/shaded/jtransforms/utils/CommonUtils.class");
      assertThat(
              new String(
                  jar.getInputStream(transforms).readAllBytes(), StandardCharsets.ISO_8859_1))
          .doesNotContain("java/lang/Math");
    }
  }

  private int submit(String command, String scenario, String... options) throws Exception {
    List<String> line =
        new ArrayList<>(
            List.of(
                "./spark-class",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                "target/morphosim-spark.jar",
                command,
                scenario,
                "--set",
                "duration=60",
                "--out",
                folder.resolve("spark").toString()));
    line.addAll(List.of(options));
    return finish(line);
  }

  private static int finish(List<String> line) throws Exception {
    return new ProcessBuilder(line)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(Path.of("target/spark.log").toFile()))
        .start()
        .waitFor();
  }

  private int locally(String command) throws Exception {
    return finish(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-cp",
            "target/morphosim-spark.jar" + File.pathSeparator + "target/test-classes",
            Local.class.getName(),
            command,
            folder.resolve("local").toString()));
  }

  private void assertSame(String file) {
    assertThat(folder.resolve("spark").resolve(file))
        .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
  }
}
