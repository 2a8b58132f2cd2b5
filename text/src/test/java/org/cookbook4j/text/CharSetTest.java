package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.SerializableTester;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CharSetTest {
  @Test
  void agreesWithASetOfCodePoints() {
    SplittableRandom random = new SplittableRandom(2);
    for (String text : RandomText.samples(RandomText.AWKWARD, 2_000, 6)) {
      String first = RandomText.of(random, RandomText.AWKWARD, 0, 12);
      String second = RandomText.of(random, RandomText.AWKWARD, 0, 12);
      IntPredicate inFirst = c -> first.codePoints().anyMatch(member -> member == c);
      IntPredicate inSecond = c -> second.codePoints().anyMatch(member -> member == c);
      CharSet set = CharSet.of(first);
      assertThat(set.anyIn(text))
          .isEqualTo(text.codePoints().anyMatch(inFirst))
          .isNotEqualTo(set.noneIn(text));
      assertThat(set.covers(text)).isEqualTo(text.codePoints().allMatch(inFirst));
      assertThat(CharSet.of(text).allIn(first)).isEqualTo(set.covers(text));
      assertThat(set.remove(text))
          .isEqualTo(filter(text, inFirst.negate()))
          .isEqualTo(set.complement().retain(text));
      assertThat(set.union(CharSet.of(second)).retain(text))
          .isEqualTo(filter(text, inFirst.or(inSecond)));
      assertThat(set.intersection(CharSet.of(second)).retain(text))
          .isEqualTo(filter(text, inFirst.and(inSecond)));
      assertThat(set.complement().complement()).isEqualTo(set).hasSameHashCodeAs(set);
    }
  }

  private static String filter(String text, IntPredicate test) {
    return text.codePoints()
        .filter(test)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Test
  void stripsWholeCodePoints() {
    CharSet grin = CharSet.of("😀x");
    assertThat(grin.strip("x😀😁x😁😀")).isEqualTo("😁x😁");
    assertThat(grin.stripLeading("xax")).isEqualTo("ax");
    assertThat(grin.stripTrailing("xax")).isEqualTo("xa");
    assertThat(CharSet.whitespace().strip("\u00A0\u3000 ")).isEmpty();
  }

  @Test
  void returnsTheSameStringWhenNothingChanges() {
    String digits = "2026";
    CharSet set = CharSet.matching(Character::isDigit);
    assertThat(
            List.of(
                set.retain(digits),
                set.complement().remove(digits),
                set.complement().strip(digits)))
        .allSatisfy(result -> assertThat(result).isSameAs(digits));
  }

  @Test
  void isAValue() {
    assertThat(SerializableTester.reserialize(CharSet.range('a', 'c')))
        .isEqualTo(CharSet.of("cabb"))
        .hasToString("[a-c]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CharSet.range('z', 'a'))
        .withMessageContaining("122 to 97");
  }
}
