package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.SerializableTester;
import java.util.List;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;

class FixedWidthTest {
  @Test
  void cutsByCodePoint() {
    assertThat(FixedWidth.ofLayout("2s 1x s").cut("😀b-cdef")).containsExactly("😀b", "c");
    assertThat(FixedWidth.ofLayout("2s1x").withRest().cut("ab-")).containsExactly("ab", "");
    assertThat(SerializableTester.reserialize(FixedWidth.atColumns(1, 3)).cut("abcde"))
        .containsExactly("a", "bc", "de");
    assertThat(FixedWidth.every("a😀cde", 2)).containsExactly("a😀", "cd", "e");
  }

  @Test
  void aShortRecordIsAnErrorUnlessLenient() {
    FixedWidth layout = FixedWidth.ofLayout("2s 2s 2s");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> layout.cut("abc"))
        .withMessage("the layout needs 6 characters but \"abc\" has 3 (see FixedWidth.lenient)");
    assertThat(layout.lenient().cut("abc")).containsExactly("ab", "c", "");
  }

  @Test
  void refusesBadLayouts() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedWidth.ofLayout("5s 3y"))
        .withMessageContaining("index 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedWidth.atColumns(4, 2))
        .withMessageContaining("[4, 2]");
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        5_000,
        List.of("5s 3x 8s 8s"),
        layout -> FixedWidth.ofLayout(layout).cut("x".repeat(30)));
  }
}
