package org.morphosim.benchmarks.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Times the workloads from the launcher, as a user runs them, each beside the {@link Yardstick}.
 */
public final class WholeCommands {
  private static final Path OUT = Path.of("benchmarks/target/result");

  /** URDME was timed beside another build of the yardstick, which is this much faster than ours. */
  private static final double TO_REFERENCE = 1.04;

  private static final List<Case> CASES =
      List.of(
          new Case("combined", "bench-combined", "", 1.05),
          new Case("combined, two threads", "bench-combined", "--threads 2", 1.05),
          new Case("transcytosis", "bench-transcytosis", "", 1.07),
          new Case("transcytosis, two threads", "bench-transcytosis", "--threads 2", 1.07),
          new Case("receptors", "bench-receptors", "", 0.91),
          new Case("receptors, two threads", "bench-receptors", "--threads 2", 0.91),
          new Case("sheet", "bench-sheet", "", 0.62),
          new Case("sheet, two threads", "bench-sheet", "--threads 2", 0.62),
          new Case(
              "sheet, 100 times nu, leap", "bench-sheet", "--engine leap --set source.nu=5", 0.62));

  private final Map<String, Rounds> figures = new LinkedHashMap<>();

  /**
   * A command to time.
   *
   * @param urdme URDME's speed on this workload over the yardstick's, measured side by side
   */
  private record Case(String name, String workload, String options, double urdme) {}

  private WholeCommands() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    WholeCommands commands = new WholeCommands();
    for (int round = 0; round < Rounds.COUNT; round++) {
      for (Case each : CASES) {
        commands.measure(each);
      }
      commands.note("tiny run: seconds", seconds("two-pool --set duration=60 --set replicates=4"));
    }
    TextTable table = new TextTable("From the launcher", "Median (range)");
    commands.figures.forEach((name, rounds) -> table.row(name, rounds.toString()));
    System.out.println(table);
  }

  private void measure(Case each) throws IOException, InterruptedException {
    String classes = System.getProperty("java.class.path");
    double yardstick =
        TO_REFERENCE
            * Double.parseDouble(
                output(List.of("java", "-cp", classes, Yardstick.class.getName())));
    String threads = each.options().contains("--threads") ? " " : " --threads 1 ";
    double whole =
        seconds("benchmarks/workloads/" + each.workload() + ".json" + threads + each.options());
    JsonNode summary = JsonMapper.shared().readTree(OUT.resolve("summary.json"));
    Scenario ran = Scenarios.load(OUT.resolve("scenario.json").toString(), List.of());
    double events =
        summary.path("events").isNull()
            ? ran.replicates() * Workload.of(ran).events()
            : summary.path("events").doubleValue();
    double speed = events / summary.path("seconds").doubleValue();
    note("yardstick: million events/s", yardstick / 1e6);
    note(each.name() + ": million events/s, simulating", speed / 1e6);
    note(each.name() + ": times URDME, simulating", speed / (each.urdme() * yardstick));
    note(each.name() + ": seconds, whole process", whole);
    note(each.name() + ": times URDME, whole process", events / whole / (each.urdme() * yardstick));
  }

  private void note(String name, double value) {
    figures.computeIfAbsent(name, first -> new Rounds()).add(value);
  }

  private static double seconds(String run) throws IOException, InterruptedException {
    long start = System.nanoTime();
    output(List.of(("./morphosim run --force --out " + OUT + " " + run).split(" +")));
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static String output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + said);
    }
    return said;
  }
}
