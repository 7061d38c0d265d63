package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFile;
import org.morphosim.analysis.internal.files.lab.ProfileFile;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.study.StudyFile;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Study;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code morphosim fit}. */
@Command(
    name = "fit",
    description =
        "Estimates rates from FRAP curves, steady profiles and targets, or from a study of several"
            + " assays and conditions, and says which of them the data cannot determine.",
    footer = {
      "  morphosim fit dpp-combined --free ko,ki,b --frap recovery.csv",
      "  morphosim fit dpp-combined --free kr,ko --set model.ki=0 --target K2=2e-4 --target D2=0.1",
      "  morphosim fit --study study.json"
    },
    abbreviateSynopsis = true,
    modelTransformer = FitCommand.FileOptions.class)
final class FitCommand extends BaseCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      completionCandidates = InitCommand.PresetNames.class,
      description = "A scenario file, or the name of a preset. A study names its own.")
  private @Nullable String source;

  @Option(
      names = "--study",
      paramLabel = "FILE",
      description = "A study of several experiments and conditions. `init --study` prints one.")
  private @Nullable Path study;

  @Mixin private SetOption changes = new SetOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--free",
      split = ",",
      paramLabel = "NAME",
      description =
          "The parameters to fit: any rate, D, a clone's rate such as clones[0].kr, or the bleach"
              + " depth b.")
  private List<String> free = new ArrayList<>();

  @Option(
      names = "--frap",
      paramLabel = "FILE",
      description = "A recovery curve or a raw FRAP trace, as text or xlsx. Repeat it for more.")
  private List<Path> fraps = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "A steady profile of intensities. Repeat it for more.")
  private List<Path> profiles = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "NAME=VALUE",
      description =
          "A value for K2, D2, lambda or extracellular. Its error is 1%% unless given, as in"
              + " D2=0.1+-0.05.")
  private List<String> targets = new ArrayList<>();

  /** Adds the options that say how to read the files. The readers look them up by name. */
  static final class FileOptions implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      LabFile.SETTINGS.stream()
          .filter(setting -> command.findOption(setting.name()) == null)
          .forEach(
              setting ->
                  command.addOption(
                      CommandLine.Model.OptionSpec.builder(setting.name())
                          .type(String.class)
                          .paramLabel(setting.label())
                          .description(setting.description())
                          .build()));
      return command;
    }

    static Map<String, String> given(CommandSpec command) {
      return LabFile.SETTINGS.stream()
          .map(setting -> command.findOption(setting.name()))
          .filter(option -> option.getValue() != null)
          .collect(
              Collectors.toMap(
                  CommandLine.Model.OptionSpec::longestName,
                  CommandLine.Model.OptionSpec::getValue));
    }
  }

  @Override
  int execute(PrintWriter out, Progress progress) {
    requireOneWay();
    String name = Scenarios.stem(String.valueOf(study != null ? study : source)) + "-fit";
    int count = threads.count();
    List<Curve> read = new ArrayList<>();
    FitReport report;
    try {
      Study whole =
          study != null
              ? StudyFile.read(study, changes.assignments(), read::add)
              : fromOptions(read);
      output.check(name);
      whole.conditions().stream()
          .flatMap(each -> each.scenario().notes().stream())
          .distinct()
          .forEach(progress::note);
      report = new FitReport(Workers.limitedTo(count, () -> new Fit(whole, progress)));
    } catch (InputException refused) {
      // How the files were read often explains why they cannot be fitted.
      FitReport.reading(read).forEach(account -> out.println(account + "\n"));
      throw refused;
    }
    try (ResultFolder folder = output.open(name)) {
      out.println(report.text(FitReport.reading(read)));
      report.write(folder, reproduction());
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }

  private void requireOneWay() {
    if (study == null && (source == null || free.isEmpty())) {
      throw new InputException(
          "`fit` needs a SCENARIO and --free, or else --study FILE. "
              + (source == null
                  ? "See `morphosim help fit`."
                  : "Name the parameters to fit, as in --free kr,ko. If "
                      + source
                      + " is a study, put --study before it."));
    }
    boolean more =
        source != null
            || Stream.of(free, fraps, profiles, targets).anyMatch(list -> !list.isEmpty())
            || !FileOptions.given(spec()).isEmpty();
    if (study != null && more) {
      throw new InputException(
          "--study: a study names its own scenario, free parameters, data and reading options. Put"
              + " those in "
              + study
              + ".");
    }
  }

  private Study fromOptions(List<Curve> read) {
    Scenario start = Scenarios.load(String.valueOf(source), changes.assignments());
    Study.requireFittable(start);
    Map<String, String> options = FileOptions.given(spec());
    UnaryOperator<Curve> noted =
        curve -> {
          read.add(curve);
          return curve;
        };
    List<Evidence> files = new ArrayList<>();
    fraps.forEach(
        file ->
            files.add(
                Evidence.frap(noted.apply(FrapFile.read(new LabFile(file, options))), start)));
    profiles.forEach(
        file ->
            files.add(
                Evidence.profile(
                    noted.apply(ProfileFile.read(new LabFile(file, options))), start)));
    return Study.of(start, free, files, targets.stream().map(Target::parse).toList());
  }
}
