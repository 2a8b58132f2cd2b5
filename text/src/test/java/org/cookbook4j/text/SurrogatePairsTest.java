package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Named.named;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No tool of the chapter splits a surrogate pair. */
class SurrogatePairsTest {
  private static final String HIGH_HALF = "😀".substring(0, 1);
  private static final List<String> ALPHABET =
      List.of("😀", "😁", "𐐀", "𐐨", "a", "İ", " ", "-", "_", "\t", "\n", "\u0301", "\u00AD", "日");

  static Stream<Named<Function<String, Object>>> tools() {
    return Stream.of(
        named("wrap", TextWrapper.ofWidth(1)::wrap),
        named("shorten", text -> TextWrapper.ofWidth(4).shorten(text, "…")),
        named("truncate to a width", text -> DisplayWidth.truncate(text, 3)),
        named("truncate to graphemes", text -> Graphemes.truncate(text, 2)),
        named("reverse", Reverse::graphemes),
        named("cut", text -> FixedWidth.every(text, 1)),
        named("pad", text -> Align.CENTER.pad(text, 21, "😀a")),
        named("title", Cases::title),
        named("capitalize", Cases::capitalize),
        named("swap", Cases::swap),
        named("camel case", CaseStyle.CAMEL::apply),
        named("snake case", CaseStyle.SNAKE::apply),
        named("slug", CaseStyle::slug),
        named("search key", Unicode::normalizeForSearch),
        named("dedent", Indentation::dedent),
        named("tabs", text -> Tabs.compress(text, 2)),
        named("remove", CharSet.of(HIGH_HALF)::remove),
        named("translate", Translator.of("😀𐐀", "a😁")::apply),
        named("replace", text -> Replacer.of(Map.of(HIGH_HALF, "x")).apply(text)),
        named("html", text -> HtmlText.standard().withWidth(10).render("<h1>" + text)));
  }

  @ParameterizedTest
  @MethodSource("tools")
  void wholeCharactersStayWhole(Function<String, Object> tool) {
    for (String text : RandomText.samples(ALPHABET, 300, 12)) {
      assertThat(tool.apply(text).toString().codePoints())
          .as(text)
          .noneMatch(codePoint -> Character.getType(codePoint) == Character.SURROGATE);
    }
  }

  @Test
  void aTemplatesMarkerMayBeAnEmojiButNotHalfOfOne() {
    assertThat(Template.strict("😀a😁", "😀", "😁").render(Map.of("a", "b"))).isEqualTo("b");
    assertThatIllegalArgumentException().isThrownBy(() -> Template.lenient("😀a}", HIGH_HALF, "}"));
    assertThatIllegalArgumentException().isThrownBy(() -> Template.lenient("{a😀", "{", HIGH_HALF));
  }
}
