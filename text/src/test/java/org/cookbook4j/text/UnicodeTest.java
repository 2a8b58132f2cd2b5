package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnicodeTest {
  @Test
  void comparesCanonically() {
    assertThat(Unicode.equivalent("\u1EC7", "e\u0302\u0323")).isTrue();
    assertThat(Unicode.equivalent("ﬁ", "fi")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Crème brûlée,Creme brulee",
    "Đặng Ǿ,Dang O",
    "Ἀθῆναι,Αθηναι",
    "한국 が हिंदी ≠,한국 が हिंदी ≠"
  })
  void stripsOnlyAccents(String text, String expected) {
    assertThat(Unicode.stripAccents(text)).isEqualTo(expected);
  }

  @Test
  void searchKeysIgnoreForm() {
    assertThat(Unicode.normalizeForSearch("Ｏﬃ\u00ADCÉ Straße")).isEqualTo("office strasse");
  }
}
