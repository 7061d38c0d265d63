package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureFilesTest {
  private static final String RUN = "run two-pool --set replicates=2";

  @TempDir Path folder;

  @Test
  void aFigureIsSavedAndLinkedInFourFormatsAtTheChosenWidth() {
    Commands.succeed(RUN + " --figure-width one-column --out", folder);
    for (String ending : List.of("pdf", "svg", "png", "csv")) {
      assertThat(folder.resolve("figures/profiles." + ending)).isNotEmptyFile();
      assertThat(Commands.report(folder)).contains("figures/profiles." + ending);
    }
    assertThat(Commands.text(folder.resolve("figures/profiles.svg"))).contains("width=\"240.6pt\"");
  }

  @Test
  void anUnknownWidthIsRefusedWithTheChoices() {
    assertThat(Commands.refuse(RUN + " --figure-width wide --out", folder))
        .contains("--figure-width", "one-column", "two-column");
  }

  @Test
  void resumingAnOlderResultKeepsAPdfThatItsOwnerMade() throws IOException {
    Commands.succeed(RUN + " --out", folder);
    Path contents = folder.resolve(".contents");
    Files.writeString(contents, Files.readString(contents).replace("\nfigures/profiles.pdf", ""));
    Files.writeString(folder.resolve("figures/profiles.pdf"), "mine");
    Commands.succeed("run two-pool --set replicates=3 --resume --out", folder);
    assertThat(folder.resolve("figures/profiles.pdf.bak")).hasContent("mine");
  }

  @Test
  void aSweepOverWordsNamesThemOnItsAxis() {
    Commands.succeed("sweep two-pool --vary name=first,second --theory-only --out", folder);
    assertThat(Commands.text(folder.resolve("figures/sweep.svg"))).contains(">first<", ">second<");
    assertThat(Commands.text(folder.resolve("figures/sweep.csv")))
        .contains("\nfirst,", "\nsecond,");
  }
}
