package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AffixesTest {
  @Test
  void findsTheLongest() {
    Affixes affixes = Affixes.of(".gz", ".tar.gz", "a", "a.t", "Σ");
    assertThat(affixes.suffixOf("a.tar.gz")).contains(".tar.gz");
    assertThat(affixes.prefixOf(new StringBuilder("a.tar.gz"))).contains("a.t");
    assertThat(affixes.suffixOf("A.GZ")).isEmpty();
    assertThat(affixes.ignoringCase().suffixOf("οδος")).contains("Σ");
    assertThat(affixes.prefixOf("")).isEmpty();
  }

  @Test
  void neverMatchesHalfACharacter() {
    Affixes halves = Affixes.of("\uD83D", "\uDE00");
    assertThat(halves.prefixOf("😀")).isEmpty();
    assertThat(halves.suffixOf("😀")).isEmpty();
  }
}
