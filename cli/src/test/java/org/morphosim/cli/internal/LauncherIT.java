package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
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

  @Test
  void aCloneTriesJavaOnlyWhenSomethingHasChanged() throws Exception {
    cloneWithStandIns();
    assertThat(triesJava("")).as("at first").isTrue();
    assertThat(triesJava("")).as("again").isFalse();
    assertThat(triesJava("-Xmx1g")).as("with options").isTrue();
    assertThat(triesJava("-Xmx1g")).as("with the same options").isTrue();
    assertThat(triesJava("")).as("without them").isFalse();

    write("cli/target/morphosim.jar", "another jar");
    assertThat(triesJava("")).as("another jar").isTrue();
    write("jdk/lib/modules", "another Java");
    assertThat(triesJava("")).as("another Java").isTrue();

    Files.delete(folder.resolve("jdk/lib/modules"));
    assertThat(triesJava("")).as("a wrapper").isTrue();
    assertThat(triesJava("")).as("the same wrapper").isTrue();

    write("jdk/lib/modules", "a broken Java");
    script("jdk/bin/java", "exit 1");
    assertThat(launchWithStandIns("").code()).isEqualTo(3);
    assertThat(launchWithStandIns("").code()).as("a failure is not remembered").isEqualTo(3);
  }

  @Test
  void aJarThatWasPackedAgainGetsANewArchiveOnce() throws Exception {
    cloneWithStandIns();
    assertThat(leaves("dumped", "")).isTrue();
    assertThat(leaves("dumped", "")).isFalse();

    Files.setLastModifiedTime(folder.resolve("cli/target/sources.cksum"), FileTime.fromMillis(0));
    assertThat(leaves("dumped", "")).isTrue();
    assertThat(leaves("dumped", "")).isFalse();
  }

  /** Maven does nothing here, and Java only leaves a file that says what it was asked for. */
  private void cloneWithStandIns() throws IOException {
    for (String file :
        List.of(
            "pom.xml",
            "cli/pom.xml",
            "cli/src/main/A.java",
            "cli/target/morphosim.jar",
            "configs/a.json",
            "jdk/lib/modules")) {
      write(file, "");
    }
    script("jdk/bin/mvn", "");
    script(
        "jdk/bin/java",
        "case $* in *--dry-run*) touch \"$JAVA_HOME/tried\" ;;"
            + " *-Xshare:dump*) touch \"$JAVA_HOME/dumped\" ;; esac");
  }

  private boolean triesJava(String javaOptions) throws Exception {
    return leaves("tried", javaOptions);
  }

  private boolean leaves(String file, String javaOptions) throws Exception {
    assertThat(launchWithStandIns(javaOptions).code()).isZero();
    return Files.deleteIfExists(folder.resolve("jdk").resolve(file));
  }

  private Commands.Outcome launchWithStandIns(String javaOptions) throws Exception {
    ProcessBuilder builder = launcher(javaOptions, "--version");
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    environment.put("PATH", folder.resolve("jdk/bin") + ":" + environment.get("PATH"));
    return Jar.finish(builder.start());
  }

  private Commands.Outcome launch(String javaOptions, String... arguments) throws Exception {
    return Jar.finish(launcher(javaOptions, arguments).start());
  }

  private ProcessBuilder launcher(String javaOptions, String... arguments) {
    List<String> command =
        Stream.concat(
                Stream.of("bash", folder.resolve("morphosim").toString()), Stream.of(arguments))
            .toList();
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("MORPHOSIM_SYSTEM_ROOT", folder.toString());
    return builder;
  }

  private void script(String name, String body) throws IOException {
    write(name, "#!/bin/sh\n" + body);
    assertThat(folder.resolve(name).toFile().setExecutable(true)).isTrue();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text + "\n");
  }
}
