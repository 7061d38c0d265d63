package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.fit.Evidence;
import org.morphosim.analysis.internal.fit.Fit;
import org.morphosim.analysis.internal.fit.FitReport;
import org.morphosim.analysis.internal.fit.Target;
import org.morphosim.analysis.internal.lab.Curve;
import org.morphosim.analysis.internal.lab.FrapFile;
import org.morphosim.analysis.internal.lab.LabFile;
import org.morphosim.analysis.internal.lab.ProfileFile;
import org.morphosim.analysis.internal.store.ResultFolder;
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
    private static final List<List<String>> TABLE =
        """
        --frap-time|COLUMN|The column of times, by name or by position from 1.
        --frap-values|COLUMNS|The bleached region's column; or replicates, as A,B,C or A..C or all.
        --frap-error|COLUMN|The column of errors to weight by.
        --frap-background|COLUMN|A background region, which is subtracted.
        --frap-reference|COLUMN|A reference region, which corrects for fading.
        --frap-level|VALUE|The signal before the bleach, if the file has no such rows.
        --frap-sheet|NAME|The sheet of a workbook.
        --bleach-time|TIME|When the bleach happened, on the file's clock.
        --time-unit|UNIT|The unit of the times: s, ms, min or h.
        --frame-interval|TIME|The time between frames, if the file counts frames.
        --profile-position|COLUMN|The column of positions.
        --profile-values|COLUMNS|The column of intensities, or replicates.
        --profile-error|COLUMN|The column of errors to weight by.
        --profile-origin|LENGTH|Where in the file the centre of cell 0 lies.
        --profile-from|LENGTH|Leaves out smaller positions.
        --profile-to|LENGTH|Leaves out larger positions.
        --profile-sheet|NAME|The sheet of a workbook.
        --position-unit|UNIT|The unit of the positions: um, nm or mm.
        --pixel-size|LENGTH|The size of a pixel, if the file counts pixels.
        --separator|NAME|What lies between columns: comma, semicolon, tab, bar or space.
        --decimal|MARK|The decimal mark: point or comma.
        """
            .lines()
            .map(line -> List.of(line.split("\\|")))
            .toList();

    @Override
    public CommandSpec transform(CommandSpec command) {
      TABLE.stream()
          .filter(row -> command.findOption(row.get(0)) == null)
          .forEach(
              row ->
                  command.addOption(
                      CommandLine.Model.OptionSpec.builder(row.get(0))
                          .type(String.class)
                          .paramLabel(row.get(1))
                          .description(row.get(2))
                          .build()));
      return command;
    }

    static Map<String, String> given(CommandSpec command) {
      return TABLE.stream()
          .map(row -> command.findOption(row.get(0)))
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
    Budget.checkTheory(start);
    output.check(scenario.stem() + "-fit");
    Map<String, String> options = FileOptions.given(spec());
    List<Evidence> curves = new ArrayList<>();
    fraps.forEach(
        file ->
            curves.add(
                Evidence.frap(explained(out, FrapFile.read(new LabFile(file, options))), start)));
    profiles.forEach(
        file ->
            curves.add(
                Evidence.profile(
                    explained(out, ProfileFile.read(new LabFile(file, options))), start)));
    FitReport report =
        new FitReport(new Fit(start, free, curves, targets.stream().map(Target::parse).toList()));
    try (ResultFolder folder = output.open(scenario.stem() + "-fit")) {
      out.println(report.table() + "\n");
      report.remarks().forEach(out::println);
      report.write(folder);
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }

  private static Curve explained(PrintWriter out, Curve curve) {
    out.println(curve.name() + ": " + curve.xs().length + " points.");
    curve.notes().forEach(note -> out.println("  " + note));
    out.println();
    return curve;
  }
}
