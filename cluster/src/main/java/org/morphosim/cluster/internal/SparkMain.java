package org.morphosim.cluster.internal;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Simulator;
import org.morphosim.analysis.internal.files.store.FigureWidth;
import org.morphosim.analysis.internal.files.store.Version;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.analysis.internal.job.run.Run;
import org.morphosim.analysis.internal.job.sweep.Sweep;
import org.morphosim.analysis.internal.job.sweep.SweepPlan;
import org.morphosim.analysis.internal.job.sweep.Variation;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.Scenarios;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point for {@code spark-submit}. */
@Command(
    name = "spark-submit morphosim-spark.jar",
    description = "Does `morphosim run` or `morphosim sweep` on Spark, with the same results.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer =
        "  spark-submit --master 'local[2]' morphosim-spark.jar run dpp-combined --out"
            + " results/spark")
public final class SparkMain implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "COMMAND", description = "run or sweep.")
  private String command = "";

  @Parameters(index = "1", paramLabel = "SCENARIO", description = "A scenario file, or a preset.")
  private String source = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The result folder, on the driver's machine.")
  private Path folder = Path.of("");

  @Option(names = "--set", paramLabel = "FIELD=VALUE", description = "Changes a field.")
  private List<String> changes = new ArrayList<>();

  @Option(names = "--vary", paramLabel = "FIELD=VALUES", description = "A field to sweep.")
  private List<String> variations = new ArrayList<>();

  @Option(names = "--engine", paramLabel = "E", description = "gillespie, direct or leap.")
  private String engine = EngineKind.GILLESPIE.label();

  @Option(names = "--resume", description = "Carries on or extends the job in the folder.")
  private boolean resume;

  @Option(names = "--force", description = "Replaces the results in the folder.")
  private boolean force;

  @Option(
      names = "--figure-width",
      paramLabel = "W",
      description = "screen, one-column or two-column.")
  private String figureWidth = "screen";

  private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    CommandLine line = new CommandLine(new SparkMain()).setExpandAtFiles(false);
    line.getCommandSpec().version("morphosim " + Version.NUMBER).exitCodeOnExecutionException(3);
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() {
    try (SparkSimulator spark = new SparkSimulator()) {
      Destination destination =
          Destination.of(
              folder, force, resume, FigureWidth.named(Field.typed("--figure-width", figureWidth)));
      execute(destination, spark).forEach(out::println);
      out.println(destination.describe(true));
      return 0;
    } catch (InputException | UncheckedIOException e) {
      System.err.println("morphosim: " + e.getMessage());
      return e instanceof InputException ? 2 : 3;
    }
  }

  private List<String> execute(Destination destination, Simulator spark) {
    ScenarioText text = Scenarios.find(source).with(changes);
    EngineKind kind = EngineKind.named(Field.typed("--engine", engine));
    if (Field.typed("COMMAND", command).oneOf(List.of("run", "sweep")).equals("sweep")) {
      SweepPlan plan =
          new SweepPlan(
              variations.stream().map(Variation::parse).toList(), Optional.of(kind), Shard.WHOLE);
      return new Sweep(text, plan, destination).execute(spark, new Log()).orElseThrow().describe();
    }
    if (!variations.isEmpty()) {
      throw new InputException("--vary belongs to `sweep`. For one value, use --set.");
    }
    return Run.of(text, kind, 0, Shard.WHOLE, destination)
        .execute(spark, new Log())
        .orElseThrow()
        .describe();
  }

  /** Writes a line to standard error for each tenth of the work. */
  private static final class Log implements Progress {
    private double total;
    private double done;

    @Override
    public void note(String message) {
      System.err.println(message);
    }

    @Override
    public synchronized void begin(String stage, double work) {
      total = work;
    }

    @Override
    public synchronized void advance(double work) {
      int before = (int) (10 * done / total);
      done += work;
      if ((int) (10 * done / total) > before) {
        note("morphosim: " + 10 * (int) (10 * done / total) + "% done");
      }
    }
  }
}
