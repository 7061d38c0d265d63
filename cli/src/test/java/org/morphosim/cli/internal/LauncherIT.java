package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher beside the jar, as in the release archive. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherIT {
  private static final String RUN = Path.of("src/test/resources/stored/format-1/run").toString();
  private static final String PRINT_HEAP = "-XX:+PrintCommandLineFlags";

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Files.copy(Path.of("../morphosim"), folder.resolve("morphosim"));
    Files.copy(Jar.FILE, folder.resolve("morphosim.jar"));
  }

  @Test
  void onlyDisagreementExitsWithOne() throws Exception {
    assertThat(launch("", "validate", RUN, "--set", "source.nu=1000").code()).isEqualTo(1);

    Commands.Outcome tinyHeap = launch("-Xmx1k", "validate", RUN);
    assertThat(tinyHeap.code()).isEqualTo(3);
    assertThat(tinyHeap.err()).contains("could not start", "heap");
    assertThat(tinyHeap.out()).isEmpty();

    write("morphosim.jar", "cut short");
    assertThat(launch("", "validate", RUN).code()).isEqualTo(3);
  }

  @Test
  void theHeapFitsALimitOnAParentGroup() throws Exception {
    write("proc/meminfo", "MemTotal:        2097152 kB");
    write("proc/self/cgroup", "0::/job/step/task");
    write("sys/fs/cgroup/job/step/task/memory.max", "max");
    write("sys/fs/cgroup/job/step/memory.max", Integer.toString(1024 << 20));
    write("sys/fs/cgroup/job/memory.max", Integer.toString(512 << 20));
    assertThat(launch(PRINT_HEAP, "--version").out()).contains("MaxHeapSize=" + (384 << 20));
    assertThat(launch(PRINT_HEAP + " -Xmx100m", "--version").out())
        .contains("MaxHeapSize=" + (100 << 20));

    write("proc/meminfo", "MemTotal:        262144 kB");
    assertThat(launch(PRINT_HEAP, "--version").out()).doesNotContain("MaxRAM=" + (512 << 20));
  }

  private Commands.Outcome launch(String javaOptions, String... arguments) throws Exception {
    List<String> command =
        Stream.concat(
                Stream.of("bash", folder.resolve("morphosim").toString()), Stream.of(arguments))
            .toList();
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("MORPHOSIM_SYSTEM_ROOT", folder.toString());
    return Jar.finish(builder.start());
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text + "\n");
  }
}
