package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.morphosim.analysis.internal.inference.fit.Specimens.TRUTH;
import static org.morphosim.analysis.internal.inference.fit.Specimens.frapFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFiles;
import org.morphosim.analysis.internal.files.lab.ProfileFile;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Wrong models and conflicting evidence. Each miss is many times what chance explains. */
class AdequacyTest {
  private static final Path FILES = Path.of("src/test/resources/fits");

  /** The recoveries were made with ki = 1e-4. */
  @Test
  void aWrongHeldRateIsRejectedFirstAndNamed(@TempDir Path folder) throws IOException {
    Scenario start =
        Scenarios.load(FILES.resolve("eight-recoveries.json").toString(), List.of("model.ki=2e-4"));
    Evidence file =
        Evidence.frap(
            FrapFile.read(LabFiles.with(FILES.resolve("eight-recoveries.csv"), "")), start);
    Fit fit = new Fit(start, List.of("ko", "b"), List.of(file), List.of());
    assertThat(fit.adequacy().adequate()).contains(false);
    assertThat(fit.regime(fit.study().conditions().get(0))).isEmpty();
    assertThat(new FitReport(fit).text(List.of("How it was read.")))
        .startsWith("The model does not fit these data.")
        .contains(
            "worst from 0 s to 12 min", "below the fit", "Try adding ki to the free parameters");
    try (ResultFolder results = ResultFolder.open(folder, ResultFolder.IfPresent.KEEP)) {
      new FitReport(fit).write(results, Reproduction.ofOriginalFiles(List.of("fit")));
    }
    assertThat(Files.readString(folder.resolve("fit.json"))).contains("\"adequate\": false");
    assertThat(Files.readString(folder.resolve("report.html")))
        .containsPattern("</h1>\\s*<section class=\"banner bad\"><h2>The model does not fit")
        .doesNotContain("Every free parameter is determined");
  }

  /** The profiles were made with λ = 21 µm. */
  @ParameterizedTest
  @CsvSource({
    "35, false, The profile and the target conflict.",
    "21, true, The model fits these data"
  })
  void aTargetIsTestedAgainstAProfile(int length, boolean adequate, String heading) {
    Scenario start = Scenarios.load(FILES.resolve("eight-profiles.json").toString(), List.of());
    Evidence file =
        Evidence.profile(
            ProfileFile.read(LabFiles.with(FILES.resolve("eight-profiles.csv"), "")), start);
    Fit fit =
        new Fit(
            start, List.of("kr"), List.of(file), List.of(Target.parse("lambda=" + length + "+-1")));
    assertThat(fit.adequacy().adequate()).contains(adequate);
    assertThat(new FitReport(fit).text(List.of()))
        .startsWith(adequate ? "A fit of" : heading)
        .contains(heading);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void filesFromDifferentConditionsDisagree(int specimens) {
    Specimens draw = new Specimens(1);
    Scenario mutant = Specimens.with(TRUTH, Map.of("kr", 0.012));
    List<Evidence> files =
        List.of(
            frapFile(specimens, () -> draw.recovery(0.005, 0)),
            frapFile(specimens, () -> draw.recovery(mutant, 1, 0.005, 0)));
    Fit fit = new Fit(TRUTH, List.of("kr"), files, List.of());
    assertThat(fit.adequacy().adequate()).contains(false);
    assertThat(new FitReport(fit).text(List.of()))
        .startsWith("The files disagree with each other.")
        .contains("a fit each");
  }

  @Test
  void aMeanIsTestedAgainstItsStatedErrors() {
    Specimens draw = new Specimens(1);
    Evidence mean = Specimens.meanAndError(8, () -> draw.recovery(0.01, 0));
    Scenario wrong = Specimens.with(TRUTH, Map.of("ki", 4e-4));
    assertThat(new Fit(wrong, List.of("ko"), List.of(mean), List.of()).adequacy().adequate())
        .contains(false);
    assertThat(new Fit(TRUTH, List.of("ko"), List.of(mean), List.of()).adequacy().adequate())
        .contains(true);
  }

  @Test
  void oneTraceOrOneTargetCannotTell() {
    Evidence trace = frapFile(1, () -> new Specimens(1).recovery(0.01, 0));
    assertThat(new Fit(TRUTH, List.of("ko"), List.of(trace), List.of()).adequacy().adequate())
        .isEmpty();
    assertThat(
            new Fit(TRUTH, List.of("ko"), List.of(), List.of(Target.parse("K2=1e-3")))
                .adequacy()
                .adequate())
        .isEmpty();
  }

  @Test
  void aSmoothMissOfOneTraceIsPointedOut() {
    List<Evidence> trace = List.of(frapFile(1, () -> new Specimens(1).recovery(0.005, 0)));
    Fit wrong = new Fit(Specimens.with(TRUTH, Map.of("ki", 4e-4)), List.of("ko"), trace, List.of());
    assertThat(wrong.adequacy().adequate()).isEmpty();
    assertThat(new FitReport(wrong).text(List.of()))
        .contains("plainly stray from the fit", "the miss is worst");
    assertThat(new Fit(TRUTH, List.of("ko"), trace, List.of()).adequacy().suspects()).isEmpty();
  }

  @Test
  void twoTargetsThatOneRateCannotMeetConflict() {
    Fit fit =
        new Fit(
            TRUTH,
            List.of("ko"),
            List.of(),
            List.of(Target.parse("K2=1e-3"), Target.parse("lambda=9")));
    assertThat(new FitReport(fit).text(List.of())).startsWith("The targets conflict.");
  }
}
