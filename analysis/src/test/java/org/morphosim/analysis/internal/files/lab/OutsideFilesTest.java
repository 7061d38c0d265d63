package org.morphosim.analysis.internal.files.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.inference.fit.Curve;

class OutsideFilesTest {
  @ParameterizedTest
  @CsvSource({
    "frap_raw_three_roi.csv, --frap-values=ROI1 --frap-reference=ROI2 --frap-background=ROI3",
    "frap_fiji_multimeasure.csv, --frap-values=Mean1 --frap-reference=Mean3 --frap-background=Mean2"
        + " --frame-interval=0.1"
  })
  void rawTracesBecomeRecoveries(String name, String options) {
    LabFile bare = LabFiles.outside(name, "");
    assertThatThrownBy(() -> FrapFile.read(bare)).hasMessageContaining("--frap-values");
    Curve curve = FrapFile.read(LabFiles.outside(name, options));
    double[] values = curve.means();
    assertThat(curve.xs()[0]).isZero();
    assertThat(values[0]).isBetween(0.0, 0.7);
    assertThat(values[values.length - 1]).isBetween(values[0] + 0.1, 1.2);
  }

  @Test
  void raggedColumnsAreReplicates() {
    assertThat(
            ProfileFile.read(LabFiles.outside("wing_gfp_profiles.csv", "--position-unit=um"))
                .specimens())
        .hasSize(11);
  }

  @Test
  void aSheetIsAProfile() {
    Curve curve =
        ProfileFile.read(
            LabFiles.outside(
                "wing_discs.xlsx",
                "--profile-sheet=sample1 --profile-values=2 --position-unit=um"
                    + " --profile-origin=120"));
    assertThat(curve.xs()).hasSizeGreaterThan(100).startsWith(-120);
  }
}
