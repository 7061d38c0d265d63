package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the packaged jar must hold to behave alike on every platform. */
class PlatformIT {
  /** Java then computes exp, log and sin as it does on a processor that it has no code for. */
  private static final String OTHER_MATH =
      "-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-UseLibmIntrinsic";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void countsAndTheoryDoNotDependOnThePlatformsFunctions() throws Exception {
    String line = "run dpp-combined --engine leap --set replicates=2 --set duration=120";
    for (String options : List.of("", OTHER_MATH)) {
      Path out = folder.resolve(options.isEmpty() ? "usual" : "other");
      assertThat(Jar.finish(Jar.start(Jar.command(options, line, out))).code()).isZero();
    }
    for (String file : List.of("profiles.csv", "frap.csv", "precision.csv")) {
      assertThat(folder.resolve("other").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("usual").resolve(file));
    }
  }

  /** A last digit changes one draw in billions, so no run could show this. */
  @ParameterizedTest
  @ValueSource(strings = {"LargeMeanPoissonSampler", "ZigguratSampler$Exponential"})
  void theLibrarysSamplersAreStrict(String sampler) throws IOException {
    try (JarFile jar = new JarFile(Jar.FILE.toFile())) {
      JarEntry entry =
          jar.getJarEntry("org/apache/commons/rng/sampling/distribution/" + sampler + ".class");
      assertThat(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
          .contains("java/lang/StrictMath")
          .doesNotContain("java/lang/Math");
    }
  }

  @Test
  void librariesGetTheirClassesForNewerJavas() throws IOException {
    try (JarFile jar = new JarFile(Jar.FILE.toFile())) {
      assertThat(jar.isMultiRelease()).isTrue();
    }
  }
}
