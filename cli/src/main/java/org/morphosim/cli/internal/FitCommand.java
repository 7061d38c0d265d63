package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFile;
import org.morphosim.analysis.internal.files.lab.ProfileFile;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.report.fit.FitReport;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code morphosim fit}. */
@Command(
    name = "fit",
    description =
        "Estimates rates from FRAP curves, steady profiles and targets, and says which of them the"
            + " data cannot determine.",
    footer = {
      "  morphosim fit dpp-combined --free ko,ki,b --frap recovery.csv",
      "  morphosim fit dpp-combined --free kr,ko --set model.ki=0 --target K2=2e-4 --target D2=0.1"
    },
    abbreviateSynopsis = true,
    modelTransformer = FitCommand.FileOptions.class)
final class FitCommand extends BaseCommand {
  @Mixin private ScenarioArgument scenario = new ScenarioArgument();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--free",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description = "The parameters to fit: any rate, D, or the bleach depth b.")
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
    Scenario start = scenario.load();
    start.requireLinear("fit");
    start.requireUniformRow("fit");
    Budget.checkTheory(start);
    output.check(scenario.stem() + "-fit");
    Map<String, String> options = FileOptions.given(spec());
    List<Evidence> curves = new ArrayList<>();
    List<String> reading = new ArrayList<>();
    FitReport report;
    try {
      fraps.forEach(
          file ->
              curves.add(
                  Evidence.frap(
                      explained(reading, FrapFile.read(new LabFile(file, options))), start)));
      profiles.forEach(
          file ->
              curves.add(
                  Evidence.profile(
                      explained(reading, ProfileFile.read(new LabFile(file, options))), start)));
      report =
          new FitReport(new Fit(start, free, curves, targets.stream().map(Target::parse).toList()));
    } catch (InputException refused) {
      // How the files were read often explains why they cannot be fitted.
      reading.forEach(account -> out.println(account + "\n"));
      throw refused;
    }
    try (ResultFolder folder = output.open(scenario.stem() + "-fit")) {
      out.println(report.text(reading));
      report.write(folder);
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }

  private static Curve explained(List<String> reading, Curve curve) {
    reading.add(
        curve.name()
            + ": "
            + curve.xs().length
            + " points."
            + curve.notes().stream().map(note -> "\n  " + note).collect(Collectors.joining()));
    return curve;
  }
}
