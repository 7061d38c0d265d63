package org.morphosim.sim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.sim.internal.input.Numerals.DecimalMark;
import org.morphosim.sim.internal.scenario.Scenarios;

class NumeralsTest {
  @ParameterizedTest
  @CsvSource({
    "10³, 1000",
    "10⁻³, 0.001",
    "-10², -100",
    "2×10⁻⁴, 2e-4",
    "2.5 x 10^-4, 2.5e-4",
    "3·10⁺², 300",
    "10^3, 1000",
    "−1.5E+2, -150",
    "–.5, -0.5",
    "１２．５, 12.5",
    "7., 7"
  })
  void everySpellingHasItsValue(String text, double expected) {
    assertThat(Numerals.parse(text)).hasValue(expected);
    assertThat(Numerals.parse(text, DecimalMark.POINT)).hasValue(expected);
    assertThat(Quantities.parse(text, Dimension.NUMBER)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2³",
        "110³",
        "1e3²",
        "10^0.5",
        "10₃",
        "1②",
        "1½",
        "2×10",
        "1d",
        "1f",
        "0x10",
        "1_000",
        "1e",
        "1e1234",
        "1.2.3",
        "12 34",
        "1,23,456",
        "5-",
        "(5)",
        "NaN",
        "Infinity",
        "",
        "."
      })
  void noCharacterIsPassedOver(String text) {
    assertThat(Numerals.parse(text)).isEmpty();
    assertThat(Numerals.parse(text, DecimalMark.POINT)).isEmpty();
    assertThat(Numerals.parse(text, DecimalMark.COMMA)).isEmpty();
    assertThatThrownBy(() -> Field.typed("count", text).integer(0, 1_000_000))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234.5 | POINT | 1234.5", "1.234,5 | COMMA | 1234.5", "1 234,5 | COMMA | 1234.5",
        "1’234’567 | POINT | 1234567", "1,500 | COMMA | 1.5", "2,5×10⁻³ | COMMA | 0.0025"
      })
  void thousandsMayBeMarkedOnceTheDecimalMarkIsKnown(String text, DecimalMark mark, double value) {
    assertThat(Numerals.parse(text, mark)).hasValue(value);
    assertThat(Numerals.parse(text)).isEmpty();
  }

  @Test
  void powersOfTenReachAScenario() {
    var scenario = Scenarios.load("two-pool", List.of("duration=10³ s", "replicates=10²"));
    assertThat(scenario)
        .usingRecursiveComparison()
        .isEqualTo(Scenarios.load("two-pool", List.of("duration=1000", "replicates=100")));
  }
}
