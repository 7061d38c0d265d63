package org.morphosim.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.sbml.Sbml;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.sim.internal.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code morphosim export}. */
@Command(
    name = "export",
    description = "Writes the reaction network as SBML, for COPASI, libRoadRunner and other tools.",
    footer = "  morphosim export five-pool --sbml five-pool.xml")
final class ExportCommand extends BaseCommand {
  @Mixin private ScenarioArgument scenario = new ScenarioArgument();

  @Option(
      names = "--sbml",
      required = true,
      paramLabel = "FILE",
      description = "The file to write.")
  private Path file = Path.of("");

  @Option(
      names = "--means",
      description =
          "Writes a steady start and bleaches by their mean effect, for deterministic solvers.")
  private boolean means;

  @Option(names = "--force", description = "Replaces the file if it exists.")
  private boolean force;

  @Override
  int execute(PrintWriter out, Progress progress) {
    Sbml sbml = new Sbml(scenario.load(progress), means);
    if (Files.isDirectory(file) || (Files.exists(file) && !force)) {
      throw new InputException(
          file + ": this exists already. Name another file, or replace a file with --force.");
    }
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new InputException(
          file + ": its folder does not exist. Create it, or name another file.");
    }
    try {
      ResultFolder.writeAtomically(file, sbml::writeTo);
    } catch (IOException e) {
      throw ResultFolder.failure(file, e);
    }
    out.println("Wrote " + sbml.describe() + " to " + file + ".");
    return 0;
  }
}
