package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryLimitTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "max, 4000, max, 3000",
    "2000, 4000, max, 1500",
    "max, 4000, 1000, 750",
    "max, max, max, 9000",
    "max, 80000, max, 9000"
  })
  void theTightestGroupAboveTheProcessCounts(String top, String job, String task, double heap)
      throws IOException {
    write("proc/self/cgroup", "4:memory:/other\n0::/job/step/task");
    write("sys/fs/cgroup/memory.max", top);
    write("sys/fs/cgroup/job/memory.max", job);
    write("sys/fs/cgroup/job/step/task/memory.max", task);
    write("sys/fs/cgroup/other/memory.max", "10");
    assertThat(MemoryLimit.heapBytes(9000, root)).isEqualTo(heap);
  }

  @Test
  void withoutControlGroupsJavasCeilingStands() {
    assertThat(MemoryLimit.heapBytes(9000, root)).isEqualTo(9000);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text + "\n");
  }
}
