package org.morphosim.analysis.internal.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.lab.LabFiles;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Study;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;

class StudyFileTest {
  private static final String UPTAKE =
      "'assay': 'uptake', 'data': 'discs/*.txt', 'options': {'time-unit': 's'}";

  @TempDir Path folder;

  @BeforeEach
  void writeDiscs() throws IOException {
    Files.createDirectory(folder.resolve("discs"));
    for (String name : List.of("a.txt", "B [2].TXT", "._a.txt", "notes.md")) {
      Files.writeString(
          folder.resolve("discs").resolve(name),
          IntStream.rangeClosed(1, 9)
              .mapToObj(i -> 60 * i + "\t" + (name.length() + 10.5 * i))
              .collect(Collectors.joining("\r")));
    }
  }

  private Study read(String text) throws IOException {
    return StudyFile.read(
        Files.writeString(folder.resolve("study.json"), text.replace('\'', '"')),
        List.of(),
        curve -> {});
  }

  private Study read(String top, String experiment) throws IOException {
    return read("{'scenario': 'dpp-combined', " + top + ", 'experiments': [{" + experiment + "}]}");
  }

  @Test
  void aPatternFindsTheRealFilesAndAWindowCutsThem() throws IOException {
    List<Evidence> files =
        read("'free': 'kr'", UPTAKE + ", 'zero': '1 min', 'from': 60, 'until': '6 min'")
            .experiments()
            .get(0)
            .files();
    assertThat(files)
        .map(file -> Path.of(file.curve().name()).getFileName().toString())
        .containsExactly("B [2].TXT", "a.txt");
    assertThat(files.get(1).curve().xs()).containsExactly(60, 120, 180, 240, 300);
    assertThat(files.get(1).curve().means()[0]).isEqualTo(26);
  }

  @Test
  void aFileMayHaveOptionsOfItsOwn() throws IOException {
    Study study =
        read(
            "'free': ['kr']",
            "'assay': 'uptake', 'options': {'--time-unit': 's', 'uptake-values': 2}, 'data':"
                + " ['discs/a.txt', {'file': 'discs\\\\B [2].TXT', 'options': {'time-unit':"
                + " 'min'}}]");
    assertThat(study.experiments().get(0).files())
        .map(file -> file.curve().xs()[0])
        .containsExactly(60.0, 3600.0);
  }

  /** Rising traces fall where the next begins, which must not pass for a bleach. */
  @Test
  void stackedTracesStayApart() throws IOException {
    Files.writeString(
        folder.resolve("long.csv"),
        "time (s),signal\n"
            + IntStream.range(0, 16)
                .mapToObj(i -> 60 * (i % 8) + "," + (10 + i + 50 * (i % 8)))
                .collect(Collectors.joining("\n")));
    assertThat(
            read("'free': ['kr']", "'assay': 'uptake', 'data': 'long.csv'")
                .experiments()
                .get(0)
                .files()
                .get(0)
                .curve()
                .specimens())
        .map(Trace::size)
        .containsExactly(8, 8);
  }

  @Test
  void changesApplyFromTheConditionToItsExperiment() throws IOException {
    Study study =
        read(
            "'conditions': {'wt': {'free': ['kr'], 'set': {'tissue.to': 30, 'model.k': '6 /min'}}}",
            UPTAKE + ", 'set': {'tissue.to': 20, 'events': null}");
    Scenario own = study.experiments().get(0).scenario();
    assertThat(List.of(own.tissue().everywhere().to(), own.kinetics().value("k"), own.events()))
        .containsExactly(20, 0.1, List.of());
    assertThat(study.conditions().get(0).scenario().tissue().everywhere().to()).isEqualTo(30);
    assertThat(study.experiments().get(0).name()).isEqualTo("wt uptake");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'conditions': {'wt': {'free': ['kr']}} | UPTAKE, 'condition': 'wtt' | experiments[0].condition = "wtt": not recognised. Did you mean "wt"?
          'conditions': {'a': {}, 'b': {}}, 'free': ['kr'] | UPTAKE | experiments[0]: "condition" is missing. Choose from: a, b
          'free': ['kr'] | UPTAKE, 'condition': 'wt' | the study has no "conditions"
          'conditions': {'a': {'free': ['kr']}, 'A': {}} | UPTAKE | no other condition
          'conditions': {'a': {'free': ['kr']}, 'b': {'free': ['kr']}} | UPTAKE, 'condition': 'a' | kr[b] is free, but no experiment can see it: it applies to none
          'free': ['kr'] | 'assay': 'uptake', 'data': ['disc/*.txt'] | experiments[0].data[0] = "disc/*.txt": no file matches
          'free': ['kr'] | 'assay': 'uptake', 'data': ['discs/c.txt'] | c.txt
          'free': ['kr'] | 'assay': 'uptake', 'data': [] | it names 0 files
          'free': ['kr'] | 'assay': 'uptake', 'data': ['discs/a.txt'] | Give one with options.time-unit
          'free': ['kr'] | 'assay': 'uptake', 'data': ['discs/a.txt', 'discs/?.txt'], 'options': {'time-unit': 's'} | a.txt is read twice
          'free': ['kr'] | 'assay': 'uptake', 'data': ['discs/a.txt'], 'options': {'timeunit': 's'} | Did you mean "time-unit"?
          'free': ['kr', 'k2'] | UPTAKE | k2 is free, but no experiment can see it: it changes nothing that is measured in uptake
          'free': ['kr', 'b'] | UPTAKE | b is free, but no experiment can see it
          'free': ['kr', 'kr'] | UPTAKE | listed twice
          'free': ['kon'] | UPTAKE | free[0] = "kon": not recognised
          'free': [] | UPTAKE | it has 0 free parameters
          'free': ['kr'] | UPTAKE, 'until': 100 | 1 point is left
          'free': ['kr'] | UPTAKE, 'zero': 100 | before the dye is added
          'free': ['kr'] | UPTAKE, 'readout': {'pools': ['S']} | every pool
          'free': ['kr'] | UPTAKE, 'set': {'model.kz': 1} | experiments[0]: dpp-combined with model.kz=1
          'free': ['kr'] | UPTAKE, 'set': {'events': [{'at': 0, 'set': {'k': 0}}]} | an event changes the rates
          'free': ['kr'] | UPTAKE, 'set': {'variability': {'cv': {'k': 0.1}}} | cannot use variability
          'free': ['kr'] | UPTAKE}, {'assay': 'target', 'targets': ['K2=1e-4'], 'set': {'model.kr': 1} | kr is to have one value, but it is set to 0.0024 in uptake and to 1 in target
          'free': ['kr'] | 'assay': 'frap', 'data': ['discs/a.txt'], 'set': {'events': []} | experiments[0]: its scenario has no bleach
          'free': ['kr'] | 'assay': 'timecourse', 'data': ['discs/a.txt'], 'options': {'time-unit': 's'}, 'set': {'events': []} | has no events
          'free': ['kr'] | 'assay': 'timecourse', 'data': ['discs/a.txt'], 'options': {'time-unit': 's'} | no share of the level
          'free': ['kr'] | 'assay': 'target', 'targets': ['lamda=20'] | Did you mean "lambda"?
          'free': ['kr'] | 'assay': 'frep' | Did you mean "frap"?
          """)
  void aBadStudyIsRefusedWithThePlaceAndTheFix(String top, String experiment, String message) {
    assertThatThrownBy(() -> read(top, experiment.replace("UPTAKE", UPTAKE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /**
   * The values are those of an independent fit, with a free scale for each disc and equal weights.
   */
  @ParameterizedTest
  @CsvSource({
    "large, 7.4e-3, 1.44e-3, 1.76e-4",
    "small, 2.9e-3, 2.31e-3, 1.94e-4",
    "pent, 7.6e-3, 1.92e-3, 2.68e-4"
  })
  void realUptakeGivesTheIndependentRates(String discs, double k, double kr, double ko)
      throws IOException {
    String pattern =
        LabFiles.outside("uptake", "").path().toAbsolutePath().toString().replace('\\', '/')
            + "/"
            + discs
            + "/*.txt";
    Study study =
        read(
            "'conditions': {'all': {'free': ['k', 'kr', 'ko'], 'set': {'model.ki': 0}}}, 'weights':"
                + " 'equal'",
            UPTAKE.replace("discs/*.txt", pattern) + ", 'until': 4500");
    double[] found =
        new Fit(study, Progress.SILENT)
            .parameters().stream().mapToDouble(Estimate::value).toArray();
    assertThat(Series.zip(found, new double[] {k, kr, ko}, (x, y) -> x / y))
        .containsOnly(new double[] {1}, within(0.03));
  }
}
