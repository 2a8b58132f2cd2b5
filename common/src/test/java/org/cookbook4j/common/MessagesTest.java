package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void keepsTheLayoutOfVisibleText() {
    assertThat(Messages.visible("a\tb\n\r\u009b")).isEqualTo("a\tb\n\\r\\u009B");
  }

  @Test
  void showsControlCharactersAsEscapes() {
    assertThat(Messages.quote("é\n\u001b[2J\ud800")).isEqualTo("\"é\\n\\u001B[2J\\uD800\"");
  }

  @Test
  void cutsLongTextBetweenCodePoints() {
    assertThat(Messages.quote("x" + "😀".repeat(500))).isEqualTo("\"x" + "😀".repeat(40) + "...\"");
  }
}
