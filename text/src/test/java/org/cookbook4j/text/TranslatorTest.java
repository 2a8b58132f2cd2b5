package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.SerializableTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslatorTest {
  @ParameterizedTest
  @CsvSource({
    "ab,ba,abc,bac",
    "aeiou,*,quiet,q***t",
    "a😀,😀a,a😀😁aa,😀a😁😀😀",
    "яж日,yz1,xя日ж,xy1z",
    "'','',abc,abc"
  })
  void translates(String from, String to, String text, String expected) {
    assertThat(SerializableTester.reserialize(Translator.of(from, to)).apply(text))
        .isEqualTo(expected);
  }

  @Test
  void deletingBeatsKeepingAndBothSeeTheInput() {
    assertThat(
            Translator.identity()
                .deleting(CharSet.of("abcd"))
                .keeping(CharSet.of("cdef"))
                .apply("abcdefg"))
        .isEqualTo("ef");
    assertThat(Translator.of("a", "b").deleting(CharSet.of("b😀")).apply("ab😀\uD83D"))
        .isEqualTo("b\uD83D");
  }

  @Test
  void refusesUnclearTables() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Translator.of("abc", "xy"))
        .withMessageContaining("1 or 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Translator.of("aa", "xy"))
        .withMessage("\"a\" has two translations");
  }
}
