package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.testing.Refusals.mayRefuse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any page renders, and the small languages refuse a text only in their documented way. */
class TextFuzz {

  static Stream<byte[]> pages() {
    return Stream.of(
            "<meta charset=koi8-r><h1>A</h1><ol start=3 reversed type=i><li value=9>x<sup>2</sup></ol>",
            "<table><caption>c<tr><th colspan=2 rowspan=2>a<td><table><tr><td>1 000</table><tr><td>b",
            "<?xml encoding='utf-16'?><base href=http://a/><a href=b><del>1</del><img alt=i></a><hr>",
            "<pre>\ta\r\n</pre><blockquote><dl><dt>日本語<dd>ไทย&shy;<ruby>a<rt>b</ruby><input value=v>",
            "<select><option selected>a</select><svg><text>t</text></svg><math><mfrac><mi>a<mn>2")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("pages")
  @FuzzTest
  void anyPage(byte[] input) {
    HtmlText renderer = HtmlText.standard().withWidth(1 + input.length % 60);
    try {
      String text = renderer.render(new ByteArrayInputStream(input));
      assertFalse(text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t'));
    } catch (IOException refused) {
      assertTrue(refused.getMessage().contains("binary"), refused.getMessage());
    }
  }

  static Stream<byte[]> lines() {
    return Stream.of(
            "$a ${b} $$ {{a}}",
            "cp 'a b' \"c\\\"\" d\\ e",
            "5s 3x 12s",
            "&lt;&#x41;&#66;&hellip;",
            "well-known\u00ad日本語 👩🏽‍🚀\t\033[31mXMLHttp")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("lines")
  @FuzzTest
  void anyLine(byte[] input) {
    String text = new String(input, UTF_8);
    assertEquals(text, Template.lenient(text, "{{", "}}").render(Map.of()));
    String wrapped = String.join("", TextWrapper.ofWidth(1 + input.length % 20).wrap(text));
    assertEquals(text.replaceAll("[^a-z]", ""), wrapped.replaceAll("[^a-z]", ""));
    assertTrue(DisplayWidth.of(DisplayWidth.truncate(text, 5)) <= 5);
    assertFalse(CaseStyle.slug(text).contains(" "));
    String safe = Markup.xml().unescape(Markup.xml().escape(text));
    assertEquals(text.length(), safe.length());
    mayRefuse(() -> Template.strict(text).render(Map.of("a", 1, "b", 2)));
    mayRefuse(() -> Markup.xml().unescape(text));
    mayRefuse(() -> FixedWidth.ofLayout(text).lenient().cut(text));
    mayRefuse(
        () -> {
          List<String> words = ShellWords.split(text);
          assertEquals(words, ShellWords.split(ShellWords.join(words)));
        });
  }
}
