package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The characters that are laid out without ICU, with ICU as the model. */
class CommonLettersTest {
  private final BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);

  private List<String> graphemes(String text) {
    List<String> all = new ArrayList<>();
    icu.setText(text);
    for (int from = 0, to; (to = icu.next()) != BreakIterator.DONE; from = to) {
      all.add(text.substring(from, to));
    }
    return all;
  }

  @Test
  void everyCharacterBreaksFromItsNeighboursAsInIcu() {
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      String text = "a" + c + c + "가" + c + "é" + c + "\u0301" + c;
      List<String> expected = graphemes(text);

      assertThat(Graphemes.split(text).equals(expected)).as("U+%04X", (int) c).isTrue();
      Collections.reverse(expected);
      assertThat(Reverse.graphemes(text).equals(String.join("", expected)))
          .as("U+%04X", (int) c)
          .isTrue();
    }
  }

  @Test
  void everyLetterIsAsWideAsUnicodeSays() {
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      int jamo = UCharacter.getIntPropertyValue(c, UProperty.HANGUL_SYLLABLE_TYPE);
      if (UCharacter.isLetter(c)
          && jamo != UCharacter.HangulSyllableType.VOWEL_JAMO
          && jamo != UCharacter.HangulSyllableType.TRAILING_JAMO) {
        int kind = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
        boolean isWide =
            kind == UCharacter.EastAsianWidth.WIDE || kind == UCharacter.EastAsianWidth.FULLWIDTH;

        assertThat(DisplayWidth.of("" + c)).as("U+%04X", (int) c).isEqualTo(isWide ? 2 : 1);
      }
    }
  }
}
