package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;

class GraphemesTest {
  @Test
  void keepsClustersWhole() {
    List<String> clusters =
        List.of(
            "e\u0301",
            "\r\n",
            "🇫🇷",
            "🇩🇪",
            "👩🏽‍🚀",
            "\u1112\u1161\u11AB",
            "1️⃣",
            "\uD800",
            "x");
    String text = String.join("", clusters);
    assertThat(Graphemes.split(text)).isEqualTo(clusters);
    assertThat(Graphemes.count(text)).isEqualTo(clusters.size());
    assertThat(Graphemes.truncate(text, 3)).isEqualTo("e\u0301\r\n🇫🇷");
    assertThat(Graphemes.truncate(text, 99)).isEqualTo(text);
    assertThat(Graphemes.split("")).isEmpty();
  }

  @Test
  void theAsciiShortcutAgreesWithIcu() {
    BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
    for (String text : RandomText.samples(RandomText.AWKWARD, 3_000, 20)) {
      icu.setText(text);
      List<String> expected = new ArrayList<>();
      for (int start = 0; icu.next() != BreakIterator.DONE; start = icu.current()) {
        expected.add(text.substring(start, icu.current()));
      }
      assertThat(Graphemes.split(text)).isEqualTo(expected);
    }
  }

  @Test
  void reversesWithoutBreakingAnything() {
    assertThat(Reverse.graphemes("x😀y")).isEqualTo("y😀x");
    assertThat(Reverse.graphemes("e\u0301🇫🇷")).isEqualTo("🇫🇷e\u0301");
    assertThat(Reverse.words(" one  two\u00A0three\n")).isEqualTo("three two one");
    assertThat(Reverse.wordsKeepingSpacing("one \ttwo three ")).isEqualTo(" three two \tone");
  }

  @Test
  void asciiNeedsNoIcu() throws Exception {
    var result =
        ChildJvm.of(AsciiOnly.class).keepingOnClassPath(entry -> !entry.contains("icu4j")).run();
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).isEqualTo("11 3 2 ab Ab Ab aB [a, b] x");
  }

  static class AsciiOnly {
    public static void main(String[] arguments) {
      String text = "A well-known\tXMLName 12.5\r\n";
      List<Object> results =
          List.of(
              Reverse.graphemes(text),
              Cases.capitalize(text),
              CaseStyle.slug(text),
              Unicode.normalizeForSearch(text),
              CaselessSet.of(List.of(text)),
              Affixes.of("A").ignoringCase().prefixOf(text),
              CloseMatches.among(List.of("hello")).best("helo", 1),
              CloseMatches.ofNames(List.of("Acme Ltd")).best("Acme", 1),
              TextWrapper.ofWidth(9).shorten(text, "..."),
              TextTable.standard().render(List.of(List.of(text))),
              HtmlText.standard().render("<h1>a</h1><li>b<table><td>c<td>d</table>"));
      System.out.print(results.size() + " ");
      System.out.printf(
          "%s %s %s %s %s %s %s %s",
          Graphemes.count("a\r\nb"),
          DisplayWidth.of("\033[1mab"),
          Cases.fold("AB"),
          Cases.title("aB"),
          Unicode.stripAccents("Ab"),
          Cases.swap("Ab"),
          TextWrapper.ofWidth(1).wrap("a b"),
          Replacer.of(Map.of("a", "x")).ignoringCase().apply("A"));
    }
  }

  @Test
  void longRunsOfMarksNormalizeAsShortOnesDo() {
    String marks = EditDistanceTest.word(new Random(1), "\u0301\u0316\u05B0\u0F73\u093C", 500);
    String text = "é" + marks + "क" + marks;
    assertThat(Unicode.equivalent(text, Normalizer.normalize(text, Normalizer.Form.NFC))).isTrue();
    assertThat(Unicode.equivalent(text + "\u0300\u0301", text + "\u0301\u0300")).isFalse();
    assertThat(Unicode.normalizeForSearch("E" + "\u0300\u200D\u0323".repeat(300_000)))
        .isEqualTo("e");
  }
}
