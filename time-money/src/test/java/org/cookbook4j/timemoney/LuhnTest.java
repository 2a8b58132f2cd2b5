package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LuhnTest {
  @Test
  void checksCardNumbers() {
    String card = "4539 1488-0343 6467";
    assertThat(Luhn.isValid(card)).isTrue();
    assertThat(Luhn.checkDigit(card.substring(0, 18))).isEqualTo(7);
    for (int at = 0; at < card.length(); at++) {
      for (char digit = '0'; digit <= '9' && Character.isDigit(card.charAt(at)); digit++) {
        assertThat(Luhn.isValid(card.substring(0, at) + digit + card.substring(at + 1)))
            .isEqualTo(digit == card.charAt(at));
      }
    }
    assertThat(Stream.of("", "0", " - ", card + "x")).noneMatch(Luhn::isValid);
    assertThatThrownBy(() -> Luhn.checkDigit("4539x1488"))
        .hasMessage("the character at index 4 is not a digit, space or dash");
  }
}
