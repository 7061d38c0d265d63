package org.morphosim.analysis.internal.ensemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * How large the heap may grow. Java 17 overlooks a cgroup v2 limit that is set on a parent of the
 * process's group, as Slurm sets it, and a process that exceeds that limit is killed.
 */
final class MemoryLimit {
  /** The rest of a limit is left for Java's own code and stacks. The launcher leaves as much. */
  private static final double HEAP_SHARE = 0.75;

  private static final String UNIFIED_HIERARCHY = "0::/";

  static final double HEAP_BYTES = heapBytes(Runtime.getRuntime().maxMemory(), Path.of("/"));

  private MemoryLimit() {}

  /** Lowers Java's own ceiling to fit every control group above this process. */
  static double heapBytes(long ceiling, Path systemRoot) {
    Path mount = systemRoot.resolve("sys/fs/cgroup");
    return lines(systemRoot.resolve("proc/self/cgroup")).stream()
        .filter(line -> line.startsWith(UNIFIED_HIERARCHY))
        .map(line -> mount.resolve(line.substring(UNIFIED_HIERARCHY.length())))
        .flatMap(own -> Stream.iterate(own, Objects::nonNull, Path::getParent))
        .filter(group -> group.startsWith(mount))
        .flatMap(group -> lines(group.resolve("memory.max")).stream())
        .filter(limit -> limit.matches("\\d+"))
        .mapToDouble(limit -> HEAP_SHARE * Double.parseDouble(limit))
        .reduce((double) ceiling, Math::min);
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException absentOnThisSystem) {
      return List.of();
    }
  }
}
