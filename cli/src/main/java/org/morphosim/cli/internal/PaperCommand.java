package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.paper.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code morphosim paper}. */
@Command(
    name = "paper",
    description =
        "Recomputes the figures and Table I of arXiv:1909.13280, with stochastic ensembles over"
            + " them.",
    footer = "  morphosim paper --out results/paper")
final class PaperCommand extends BaseCommand {
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private MoleculesOption molecules = new MoleculesOption();

  @Option(
      names = "--replicates",
      paramLabel = "R",
      description = "Replicates in each ensemble; by default ${DEFAULT-VALUE}.")
  private int replicates = 20;

  @Override
  int execute(PrintWriter out, Progress progress) {
    output.check("paper");
    Paper paper =
        new Paper(
            molecules.count(),
            checked("--replicates", replicates, 2, 100_000),
            threads.count(),
            progress);
    try (ResultFolder folder = output.open("paper")) {
      out.println(paper.text() + "\n");
      paper.write(folder);
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }
}
