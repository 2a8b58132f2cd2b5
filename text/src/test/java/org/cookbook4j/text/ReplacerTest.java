package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.google.common.testing.SerializableTester;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.CaseTable.Row;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplacerTest {
  static Stream<Row> replacements() {
    return CaseTable.rows("replace-many");
  }

  @ParameterizedTest
  @MethodSource("replacements")
  void replaces(Row row) {
    Map<String, String> pairs = new HashMap<>();
    row.list("keys").forEach(key -> pairs.put(key, row.list("values").get(pairs.size())));
    assertThat(Replacer.of(pairs).apply(row.text("text"))).isEqualTo(row.text("expected"));
  }

  @Test
  void theLongestKeyWins() {
    assertThat(Replacer.of(Map.of("cat_nap", "1", "cat", "2")).apply("cat_nap cat"))
        .isEqualTo("1 2");
    assertThat(Replacer.of(Map.of()).apply("cat")).isEqualTo("cat");
  }

  @Test
  void aShorterWholeWordStandsInForALongerPartOfOne() {
    Replacer replacer =
        Replacer.of(Map.of("new", "1", "new york", "2", "c++", "3")).wholeWords().ignoringCase();
    assertThat(
            SerializableTester.reserialize(replacer)
                .apply("New Yorker, NEW YORK, renew, C++, newé"))
        .isEqualTo("1 Yorker, 2, renew, 3, newé");
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true", "true,true"})
  void agreesWithANaiveSearchAcrossBlocks(boolean wholeWords, boolean ignoringCase)
      throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    List<String> keyAlphabet = List.of("a", "b", " ", "𐐨", "\uDC28");
    List<String> textAlphabet = List.of("a", "a", "A", "b", " ", " ", "𐐨", "𐐀", "\uDC28");
    for (int round = 0; round < 400; round++) {
      Map<String, String> pairs = new HashMap<>();
      random
          .ints(8, 0, 99)
          .forEach(n -> pairs.put(RandomText.of(random, keyAlphabet, 1, 5), "<" + n + ">"));
      String text = RandomText.of(random, textAlphabet, 0, round % 20 == 0 ? 20_000 : 120);
      Replacer replacer = wholeWords ? Replacer.of(pairs).wholeWords() : Replacer.of(pairs);
      replacer = ignoringCase ? replacer.ignoringCase() : replacer;
      String expected =
          naive(pairs, text, ignoringCase ? text.toLowerCase(Locale.ROOT) : text, wholeWords);
      assertThat(replacer.apply(text)).isEqualTo(expected);
      StringWriter out = new StringWriter();
      assertThat(replacer.apply(trickle(text), out))
          .isEqualTo(expected.chars().filter(c -> c == '<').count());
      assertThat(out).hasToString(expected);
    }
  }

  @Test
  void agreesWithANaiveSearchWhenTheKeysOutgrowTheTable() {
    SplittableRandom random = new SplittableRandom(4);
    Map<String, String> pairs =
        new HashMap<>(
            Map.of(
                IntStream.range(0x100, 0xD000)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()),
                "wide"));
    IntStream.range(0, 300)
        .forEach(n -> pairs.put(RandomText.of(random, List.of("a", "b"), 6, 14), "<" + n + ">"));
    String text = RandomText.of(random, List.of("a", "b"), 9_000, 9_000);
    assertThat(Replacer.of(pairs).apply(text)).isEqualTo(naive(pairs, text, text, false));
  }

  @Test
  void everyCharMayBeAKeyAndAValueMayOutgrowTheBuffer() {
    Map<String, String> pairs = new HashMap<>();
    IntStream.rangeClosed(0, Character.MAX_VALUE)
        .forEach(c -> pairs.put(Character.toString(c), "<" + c + ">"));
    pairs.put("ab", "x".repeat(10_000));
    assertThat(Replacer.of(pairs).apply("\uFFFFaab\0"))
        .isEqualTo("<65535><97>" + "x".repeat(10_000) + "<0>");
  }

  /** A search that starts again after each match would take 10^11 steps here. */
  @Test
  void nearMissesOfLongKeysAreNotReadAgain() {
    String run = "a".repeat(100_000);
    Replacer replacer = Replacer.of(Map.of("a", "x", run + "b", "y", "b" + run, "z"));
    assertThat(replacer.apply(run.repeat(20) + "b")).isEqualTo("x".repeat(1_900_000) + "y");
  }

  @Test
  void streamsMoreThanTheHeapHolds() throws Exception {
    assertThat(ChildJvm.of(LongStreamOfCats.class).withFlags("-Xmx16m").run().out())
        .isEqualTo("20000000");
  }

  static class LongStreamOfCats {
    public static void main(String[] arguments) throws IOException {
      byte[] chunk = "cat ".repeat(1_000).getBytes(UTF_8);
      var chunks = Stream.generate(() -> new ByteArrayInputStream(chunk)).limit(20_000).toList();
      Reader in =
          new InputStreamReader(new SequenceInputStream(Collections.enumeration(chunks)), UTF_8);
      System.out.print(Replacer.of(Map.of("cat", "tiger")).apply(in, Writer.nullWriter()));
    }
  }

  @Test
  void refusesUnclearKeys() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Replacer.of(Map.of("", "x")))
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(Replacer.of(Map.of("a", "1", "A", "2"))::ignoringCase)
        .withMessageContaining("another case");
    assertThatNullPointerException()
        .isThrownBy(() -> Replacer.of(Collections.singletonMap("a", null)))
        .withMessage("value of \"a\"");
  }

  private static String naive(
      Map<String, String> pairs, String text, String searched, boolean wholeWords) {
    StringBuilder out = new StringBuilder();
    for (int index = 0; index < text.length(); ) {
      String best = "";
      for (String key : pairs.keySet()) {
        int end = index + key.length();
        if (key.length() > best.length()
            && searched.startsWith(key, index)
            && !(wholeWords && touchesLetter(text, index, end))) {
          best = key;
        }
      }
      String found = Character.toString(text.codePointAt(index));
      out.append(best.isEmpty() ? found : pairs.get(best));
      index += (best.isEmpty() ? found : best).length();
    }
    return out.toString();
  }

  private static boolean touchesLetter(String text, int start, int end) {
    return (start > 0 && Character.isLetter(text.codePointBefore(start)))
        || (end < text.length() && Character.isLetter(text.codePointAt(end)));
  }

  private static Reader trickle(String text) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, 3));
      }
    };
  }

  @Test
  void aFailedMatchOfALongKeyFallsBackToAShortOne() {
    SplittableRandom random = new SplittableRandom(5);
    List<String> letters = List.of("a", "b", "c");
    Map<String, String> pairs = new HashMap<>(Map.of("ab", "<>", "cc", "[]"));
    String wide =
        IntStream.range(0x100, 0x1100).mapToObj(Character::toString).collect(Collectors.joining());
    pairs.put(wide, "wide");
    IntStream.range(0, 600)
        .forEach(n -> pairs.put(RandomText.of(random, letters, 8, 16), "<" + n + ">"));
    String text = String.join("c", pairs.keySet());
    assertThat(Replacer.of(pairs).apply(text)).isEqualTo(naive(pairs, text, text, false));
  }
}
