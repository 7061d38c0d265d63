package org.morphosim.sim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JsonTest {
  private static final JsonMapper MAPPER =
      new JsonMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
              .build());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "\"µm \\\"quoted\\\"\\n\"",
        "[0, -0, 1, 3000000000, 100000000000000000000]",
        "[1.0, -0.0, 2e23, 6.5e-5, 0.12345678901234567890123, 1e999, 1e-999, NaN, -Infinity]",
        "{\"b\": [true, false, null, [], {}], \"a\": {\"\": [[1], [2.5]]}}"
      })
  void treesAreThoseOfJacksonsMapper(String text) {
    JsonNode expected = MAPPER.readTree(text);
    JsonNode read = Json.parse(text, "test");
    assertThat((Object) read).isEqualTo(expected);
    assertThat(Json.compact(read)).isEqualTo(MAPPER.writeValueAsString(expected) + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{} {}", "1 2", "[1", "{\"a\":", "{\"a\": 1", "]", "{\"a\": 1, \"a\": 2}"})
  void brokenTextIsRefusedWithItsPlace(String text) {
    assertThatThrownBy(() -> Json.parse(text, "test"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test, line 1", "not valid JSON");
  }

  @Test
  void objectsAreIndentedAndArraysStayOnOneLine() {
    assertThat(Json.format(Json.parse("{\"a\": {\"b\": [1, 2], \"c\": []}}", "test")))
        .isEqualTo("{\n  \"a\": {\n    \"b\": [ 1, 2 ],\n    \"c\": []\n  }\n}\n");
  }
}
