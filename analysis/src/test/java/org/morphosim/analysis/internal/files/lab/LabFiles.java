package org.morphosim.analysis.internal.files.lab;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the readers' input for tests. */
public final class LabFiles {
  private LabFiles() {}

  /** Takes options as {@code --name=value}, with spaces between them. */
  public static LabFile with(Path path, String options) {
    return new LabFile(
        path,
        Stream.of(options.split(" "))
            .filter(each -> !each.isEmpty())
            .map(each -> each.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** One of the synthetic files that imitate what labs save. */
  static LabFile sample(String name, String options) {
    return with(Path.of("src/test/resources/lab", name), options);
  }

  /** Writes a text in which a slash ends a line. Absent options are none. */
  static LabFile written(Path folder, String lines, @Nullable String options) throws IOException {
    return with(
        Files.writeString(folder.resolve("lab.csv"), lines.replace('/', '\n')),
        Objects.requireNonNullElse(options, ""));
  }

  /** Other people's measurements, which are not part of the project. */
  public static LabFile outside(String name, String options) {
    Path file = Path.of("../../shared/data", name);
    assumeTrue(Files.exists(file), "../shared/data is absent");
    return with(file, options);
  }
}
