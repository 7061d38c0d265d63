package org.morphosim.sim.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlossaryTest {
  @Test
  void theBuiltInRatesHaveTheirUsualNames() {
    Glossary glossary = new Glossary(Tables.FIVE_POOL);
    assertThat(
            Tables.FIVE_POOL.parameters().stream()
                .map(name -> glossary.parameter(name).orElseThrow()))
        .containsExactly(
            "diffusion",
            "binding",
            "unbinding",
            "uptake",
            "recycling",
            "total loss",
            "immobilisation",
            "degradation of I");
    assertThat(glossary.poolLabel("B_left")).isEqualTo("surface-bound, B_left");
    assertThat(new Glossary(Tables.TWO_POOL).parameter("ko")).contains("degradation");
  }

  @Test
  void wordsFollowTheTableAndNotTheSymbols() {
    Rate none = new Rate.Fixed(0);
    Glossary glossary =
        new Glossary(
            new Table(
                "custom",
                List.of("k", "kr", "ko"),
                List.of(
                    new Table.PoolRow("S", Place.GAP, new Rate.Named("k")),
                    new Table.PoolRow("H", Place.GAP, none),
                    new Table.PoolRow("L", Place.CELL, none)),
                List.of(
                    new Table.TransitionRow("S", "H", new Rate.Named("kr")),
                    new Table.TransitionRow("H", "S", new Rate.Named("ko")),
                    new Table.TransitionRow("H", "L", new Rate.Named("ko")))));
    assertThat(Stream.of("S", "H", "L").map(glossary::poolLabel))
        .containsExactly("free, S", "trapped, H", "immobile, L");
    assertThat(Stream.of("k", "kr", "ko", "D").map(name -> glossary.parameter(name).orElse("")))
        .containsExactly("diffusion", "trapping", "release and uptake", "");
  }
}
