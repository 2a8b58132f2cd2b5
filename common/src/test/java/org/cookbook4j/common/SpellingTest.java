package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "amuont,amount",
    "AMOUNT,amount",
    "dat,date",
    "strasse,Straße",
    "descriptoins,description"
  })
  void suggestsTheNearestName(String typed, String meant) {
    assertThat(Spelling.hint(typed, List.of("date", "amount", "Straße", "description")))
        .isEqualTo(" (did you mean \"" + meant + "\"?)");
  }

  @Test
  void listsSomeChoicesWhenNoneIsNear() {
    assertThat(Spelling.hint("tea", List.of("jam", "egg")))
        .isEqualTo(" (expected one of \"jam\", \"egg\")");
    assertThat(Spelling.hint(null, IntStream.range(0, 20).boxed().toList()))
        .endsWith("\"11\", ...)");
    assertThat(Spelling.hint("tea", List.of())).isEmpty();
  }
}
