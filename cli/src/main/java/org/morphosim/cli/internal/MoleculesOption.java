package org.morphosim.cli.internal;

import org.morphosim.analysis.internal.inference.measure.Measurement;
import picocli.CommandLine.Option;

/** The option that sets the size of a measurement. */
final class MoleculesOption {
  @Option(
      names = "--molecules",
      paramLabel = "N",
      description =
          "Molecules in each main experiment; by default ${DEFAULT-VALUE}. Four times as many halve"
              + " the intervals.")
  private int molecules = Measurement.MOLECULES;

  int count() {
    return BaseCommand.checked("--molecules", molecules, 20_000, 100_000_000);
  }
}
