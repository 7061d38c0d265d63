package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.files.store.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code morphosim validate}. */
@Command(
    name = "validate",
    description =
        "Tests a stored ensemble against the theory of its own or of changed parameters. Exits with"
            + " 1 if they disagree.",
    footer = "  morphosim validate results/dpp-combined --set model.ko=2.6e-4")
final class ValidateCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR", description = "A folder that `run` wrote.")
  private Path folder = Path.of("");

  @Mixin private SetOption changes = new SetOption();

  @Override
  int execute(PrintWriter out, Progress progress) {
    StoredRun stored = StoredRun.open(folder, changes.assignments());
    Validation validation = Validator.validate(stored.scenario(), stored.profiles());
    validation.describe().forEach(out::println);
    return validation.verdict() == Verdict.FAIL ? Main.DISAGREEMENT : 0;
  }
}
