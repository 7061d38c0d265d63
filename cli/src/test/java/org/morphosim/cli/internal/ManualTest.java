package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.sim.internal.scenario.Presets;

/** Keeps the manual in step with the program. */
class ManualTest {
  private static final Path DOCS = Path.of("../docs");

  static Stream<String> commands() {
    return Main.parser("help").getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasAnExampleAndEveryOptionIsInTheManual(String command) {
    String help = Commands.succeed(command + " --help").out();
    assertThat(help).containsSubsequence("Example:", "morphosim " + command);
    String manual =
        Commands.text(DOCS.resolve("commands.md"))
            + Commands.text(DOCS.resolve("fitting.md"))
            + Commands.text(DOCS.resolve("comparing.md"))
            + Commands.text(DOCS.resolve("data-files.md"));
    assertThat(manual)
        .contains("`" + command)
        .contains(
            Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group).toList());
  }

  @Test
  void everyPresetIsListed() {
    assertThat(Commands.text(DOCS.resolve("scenarios.md"))).contains(Presets.NAMES);
  }

  @Test
  void theJavaExampleIsTheOneThatIsCompiled() {
    String source = Commands.text(Path.of("../examples/java/src/main/java/example/Recycling.java"));
    assertThat(Commands.text(DOCS.resolve("java.md")))
        .contains(source.substring(source.indexOf("import")));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> pages = Stream.concat(Files.walk(DOCS), Stream.of(Path.of("../README.md")))) {
      assertThat(
              pages
                  .filter(page -> page.toString().endsWith(".md"))
                  .flatMap(
                      page ->
                          Pattern.compile("(?:]\\(|src=\")(?!http)([^)#\"]+)")
                              .matcher(Commands.text(page))
                              .results()
                              .map(link -> page.resolveSibling(link.group(1)))))
          .isNotEmpty()
          .allMatch(Files::exists);
    }
  }
}
