package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import tools.jackson.databind.JsonNode;

/** Runs command lines in this process, and reads what they wrote. */
final class Commands {
  private Commands() {}

  record Outcome(int code, String out, String err) {}

  /** Splits the first argument at spaces; later ones are passed whole. */
  static Outcome run(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    return new Outcome(
        Main.execute(new PrintWriter(out), new PrintWriter(err), arguments),
        out.toString(),
        err.toString());
  }

  static Outcome succeed(String line, Object... more) {
    Outcome outcome = run(line, more);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return outcome;
  }

  /** Expects a refusal, and returns its message. */
  static String refuse(String line, Object... more) {
    Outcome outcome = run(line, more);
    assertThat(outcome.code()).as(outcome.err()).isEqualTo(2);
    assertThat(outcome.err()).doesNotContain("Exception");
    return outcome.err();
  }

  static String text(Path file) {
    return TextFiles.read(file, 100);
  }

  /** A folder's report without the bytes of its pictures, which AssertJ takes minutes to search. */
  static String report(Path folder) {
    return text(folder.resolve("report.html")).replaceAll("base64,[^\"]*", "");
  }

  static JsonNode json(Path file) {
    return Json.parse(text(file), file.toString());
  }
}
