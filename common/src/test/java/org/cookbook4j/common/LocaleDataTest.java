package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LocaleDataTest {
  @Test
  void aWholeJdkAcceptsALocaleThatItLacks() {
    Locale unknown = Locale.forLanguageTag("qaa-ZZ");
    assertThat(List.of(Locale.US, Locale.GERMAN, Locale.FRANCE)).allMatch(LocaleData::has);
    assertThat(LocaleData.has(unknown)).isFalse();
    assertThat(LocaleData.require(unknown)).isEqualTo(unknown);
    assertThat(LocaleData.require(Locale.ROOT)).isEqualTo(Locale.ROOT);
  }
}
