package org.morphosim.sim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "8 h, TIME, 28800",
    "20min, TIME, 1200",
    "250 ms, TIME, 0.25",
    "0.15 /min, RATE, 0.0025",
    "0.15 min^-1, RATE, 0.0025",
    "0.15 min⁻¹, RATE, 0.0025",
    "9 per hour, RATE, 0.0025",
    "2.5e−3 1/s, RATE, 0.0025",
    "2600 nm, LENGTH, 2.6",
    "20 µm²/s, DIFFUSIVITY, 20",
    "20 μm^2/s, DIFFUSIVITY, 20",
    "20 um2/s, DIFFUSIVITY, 20",
    "2e-7 cm^2/s, DIFFUSIVITY, 20",
    "10³ s, TIME, 1000",
    "10⁻³, RATE, 0.001",
    "2×10⁻⁴ s⁻¹, RATE, 0.0002",
    "10²1/s, RATE, 100"
  })
  void equivalentUnitsGiveTheSameDouble(String text, Dimension dimension, double expected) {
    assertThat(Quantities.parse(text, dimension)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8 parsecs | TIME | unknown unit",
        "8 um | TIME | wrong kind",
        "20 um/s | DIFFUSIVITY | wrong kind",
        "5 min | RATE | wrong kind",
        "1,500 | TIME | comma",
        "2³ s | TIME | only 10",
        "10₃ s | TIME | unknown unit",
        "1½ h | TIME | unknown unit",
        "fast | RATE | not a number",
        "NaN | RATE | not a number"
      })
  void refusesWhatItCannotBeSureOf(String text, Dimension dimension, String cause) {
    assertThatThrownBy(() -> Quantities.parse(text, dimension))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
