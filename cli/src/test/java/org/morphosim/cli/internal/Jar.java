package org.morphosim.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts the packaged jar as a process of its own. */
final class Jar {
  static final Path FILE = Path.of("target/morphosim.jar").toAbsolutePath();

  private Jar() {}

  /** The command line, with options for Java and then for morphosim, each separated by spaces. */
  static List<String> command(String javaOptions, String line, Path out) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.of(
            List.of(java, "-XX:+UseSerialGC"),
            List.of(javaOptions.split(" ")),
            List.of("-jar", FILE.toString()),
            List.of(line.split(" ")),
            List.of("--out", out.toString()))
        .flatMap(List::stream)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).start();
  }

  /** Waits for a process that prints little. */
  static Commands.Outcome finish(Process process) throws IOException, InterruptedException {
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Commands.Outcome(process.waitFor(), out, err);
  }
}
