package org.morphosim.analysis.internal.files.lab;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the readers' input for tests. */
public final class LabFiles {
  private LabFiles() {}

  /** Takes options as {@code --name=value}, with spaces between them. */
  public static LabFile with(Path path, String options) {
    return new LabFile(
        path,
        Stream.of(options.split(" "))
            .filter(each -> !each.isEmpty())
            .map(each -> each.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** Other people's measurements, which are not part of the project. */
  public static LabFile outside(String name, String options) {
    Path file = Path.of("../../shared/data", name);
    assumeTrue(Files.exists(file), "../shared/data is absent");
    return with(file, options);
  }
}
