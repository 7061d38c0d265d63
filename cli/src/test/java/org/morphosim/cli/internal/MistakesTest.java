package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary mistakes, and the words in each message that lead to the fix. */
class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run dpp-combined --set kr=0.01 | Did you mean "model.kr"?
          sweep dpp-combined --vary kr=0.1,0.2 | Did you mean "model.kr"?
          run dpp-combined --set model.nu=1 | Did you mean "source.nu"?
          run dpp-combined --set b=0.2 | Did you mean "events[0].bleach.b"?
          run clone-diffusion --set clones[0].kr=0.1 | Did you mean "clones[0].set.kr"?
          run dpp-combined --set burst=5 | Write source.burst.
          run dpp-combined --set model.recycling=0.01 | Write model.kr.
          run dpp-combined --set model.lambda=20 | `morphosim fit` with --target
          run dpp-combined --set tissue.rows=10 | set "type" to "hexagonal"
          run clone-diffusion --set tissue.type=hex | Did you mean "hexagonal"?
          run clone-diffusion --set tissue.from=0 | only a row has such a field
          rnu dpp-combined | Did you mean "run"?
          help rnu | Did you mean "run"?
          run | morphosim run dpp-combined
          compare dpp-combined | Two to twelve scenario files
          run dpp-combined --replicates 10 | write --set replicates=10.
          run dpp-combined --thread 1 | Did you mean --threads?
          run dpp-combined --threads two | use a whole number
          run dpp-combined model.kr=0.01 | Write --set model.kr=0.01.
          run dpp-combined --set model.kr 0.01 | with = and no spaces
          fit dpp-combined --free model.kr --target K2=1e-4 | Did you mean "kr"?
          fit dpp-combined --free kr --frap ../examples/simulated_frap.csv | simulated-frap.csv"?
          run ../examples/simulated-study/study.json | `morphosim fit --study`
          fit ../examples/simulated-study/study.json | put --study before it
          fit --study ../examples/simulated-study | study.json"?
          fit dpp-combined --free recycling --target K2=1e-4 | Write kr.
          run ../examples/simulated-study/disk.json | disc.json"?
          run ../examples/simulated-frap.csv | with --frap or --profile
          run dpp-combined --set model.type=five-pool | needs it for binding
          run wing-disc --set tissue.columns=0 | of at least 1.
          run wing-disc --set source.region.file=source.roi | write "roi"
          run wing-disc --set source={"from":-5,"to":5,"nu":1} | "region": {"x": [-5, 5]}
          sweep dpp-combined --vary model.kr=0.001-0.1 | --vary model.kr=0.001:0.1:5:log
          """)
  void theMessageSaysWhatToDo(String line, String advice) {
    assertThat(Commands.refuse(line)).contains(advice);
  }

  @Test
  void helpExplainsACommandOrListsThemAll() {
    assertThat(Commands.succeed("help run").out()).isEqualTo(Commands.succeed("run --help").out());
    assertThat(Commands.succeed("help").out()).isEqualTo(Commands.succeed("--help").out());
  }
}
