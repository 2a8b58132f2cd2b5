package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.CaseTable.Row;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextWrapperTest {
  static Stream<Row> paragraphs() {
    return CaseTable.rows("wrap");
  }

  @ParameterizedTest
  @MethodSource("paragraphs")
  void wraps(Row row) {
    assertThat(TextWrapper.ofWidth(row.integer("width")).wrap(row.text("text")))
        .isEqualTo(row.list("lines"));
  }

  @ParameterizedTest
  @CsvSource({
    "日本語の本,5,日本|語の|本",
    "wait--what now,6,wait--|what|now",
    "an e-mail,6,an|e-mail",
    "to 10\u00A0km,6,to|10\u00A0km",
    "日本,1,日|本"
  })
  void breaksWhereAReaderWould(String text, int width, String lines) {
    assertThat(TextWrapper.ofWidth(width).wrap(text)).containsExactly(lines.split("\\|"));
  }

  @Test
  void losesNothingAndNeverOverflows() {
    List<String> alphabet =
        List.of("a", "bc", "-", " ", "  ", "\n", "\t", "日", "e\u0301", "👩🏽‍🚀", "\uD83D");
    for (String text : RandomText.samples(alphabet, 2_000, 30)) {
      int width = 2 + text.length() % 9;
      List<String> lines = TextWrapper.ofWidth(width).wrap(text);
      assertThat(lines).allMatch(line -> !line.isBlank() && DisplayWidth.of(line) <= width);
      assertThat(lines.stream().flatMap(Graphemes::stream).filter(g -> !g.isBlank()))
          .isEqualTo(Graphemes.stream(text).filter(g -> !g.isBlank()).toList());
    }
  }

  @Test
  void takesOptions() {
    TextWrapper wrapper = TextWrapper.ofWidth(8);
    assertThat(wrapper.withIndent("* ", "  ").fill("one two three"))
        .isEqualTo("* one\n  two\n  three");
    assertThat(wrapper.keepingLongWords().wrap("a extraordinary b"))
        .containsExactly("a", "extraordinary", "b");
    assertThat(wrapper.keepingHyphenatedWords().wrap("an up-to")).containsExactly("an up-to");
    assertThat(wrapper.keepingHyphenatedWords().wrap("one up-to")).containsExactly("one", "up-to");
    assertThat(wrapper.wrap(" \n ")).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wrapper.withIndent("日本日本"))
        .withMessageContaining("no room");
  }

  @ParameterizedTest
  @CsvSource({
    "'one  two\nthree',13,one two three",
    "one two three,9,one two…",
    "x😀y,3,x…",
    "x😀yz,4,x😀…",
    "abc,1,…"
  })
  void shortens(String text, int width, String expected) {
    assertThat(TextWrapper.ofWidth(width).shorten(text, "…")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "-"})
  void aHugeWordIsScannedOnce(String character) {
    assertThat(TextWrapper.ofWidth(2).wrap("a" + character.repeat(999_999))).hasSize(500_000);
  }

  @ParameterizedTest
  @CsvSource({
    "6, お茶を、飲む。, お茶|を、飲|む。",
    "8, 他说「你好」了, 他说「你|好」了",
    "8, 一共有2048个, 一共有|2048个",
    "6, 茶茶茶 。茶, 茶茶|茶 。|茶",
    "7, ฉันชอบดื่มชาเย็น, ฉันชอบดื่ม|ชาเย็น",
    "10, 나는 녹차를좋아, 나는|녹차를좋아",
    "7, Tee\u00ADkes\u00ADsel\u00ADchen, Teekes-|selchen",
    "6, Tee\u00ADkes\u00ADsel, Tee-|kessel",
    "5, tea\u200Bpot, tea\u200B|pot",
    "4, abc\u00A0def, ab|c\u00A0de|f"
  })
  void breaksWhereUnicodeAllows(int width, String text, String lines) {
    TextWrapper wrapper = Serialization.roundTrip(TextWrapper.ofWidth(width));
    assertThat(wrapper.wrap(text)).containsExactly(lines.split("\\|"));
  }

  @Test
  void plainTextWrapsAsAnyOtherDoes() {
    Random random = new Random(2);
    for (int run = 0; run < 5000; run++) {
      String text = EditDistanceTest.word(random, "aaaaé—я  \n--.", random.nextInt(50));
      TextWrapper wrapper = TextWrapper.ofWidth(1 + random.nextInt(12));
      // A Greek letter is as wide as a Cyrillic one, but is not among the plain characters.
      assertThat(wrapper.fill(text))
          .as(text)
          .isEqualTo(wrapper.fill(text.replace('я', 'λ')).replace('λ', 'я'));
    }
  }

  @Test
  void oneIndentServesEveryLine() {
    assertThat(TextWrapper.ofWidth(4).withIndent("> ").wrap("a b")).containsExactly("> a", "> b");
  }

  @ParameterizedTest
  @CsvSource({
    "6, 1234-5678, 1234-|5678",
    "6, --12345678, --1234|5678",
    "6, x-ray-ed, x-ray-|ed",
    "7, so a-b-cd, so a-b-|cd",
    "7, so ab-c-d, so ab-|c-d",
    "8, why?--ask me, why?--|ask me",
    "7, ab wow!--so, ab wow!|--so",
    "7, a bc---def, a bc---|def",
    "7, a bc --def, a bc|--def"
  })
  void breaksAtHyphensAndDashes(int width, String text, String lines) {
    assertThat(TextWrapper.ofWidth(width).wrap(text)).containsExactly(lines.split("\\|"));
  }

  @Test
  void aLongWordIsCutAtTheMarginIfHyphensAreNotSpecial() {
    assertThat(TextWrapper.ofWidth(6).keepingHyphenatedWords().wrap("1234-5678"))
        .containsExactly("1234-5", "678");
  }

  @Test
  void eachIndentTakesRoomFromItsOwnLines() {
    assertThat(TextWrapper.ofWidth(7).withIndent("1.  ", "").wrap("a b c d e f g"))
        .containsExactly("1.  a b", "c d e f", "g");
  }

  @Test
  void aWordAsWideAsTheLineIsNotCut() {
    assertThat(TextWrapper.ofWidth(5).wrap("a bcdef")).containsExactly("a", "bcdef");
    assertThat(TextWrapper.ofWidth(8).shorten("one two three", "…")).isEqualTo("one two…");
  }

  @Test
  void everyAsciiLineEndIsASpace() {
    assertThat(TextWrapper.ofWidth(20).wrap("a\rb\fc\r\nd")).containsExactly("a b c d");
  }

  @Test
  void aCombiningGraveAccentTakesNoColumn() {
    assertThat(TextWrapper.ofWidth(4).wrap("a\u0300 la")).containsExactly("a\u0300 la");
  }

  @Test
  void shortensATextThatOnlyItsSoftHyphensMakeTooWide() {
    assertThat(TextWrapper.ofWidth(8).shorten("hy\u00ADphen\u00ADed", "")).isEqualTo("hyphened");
  }

  @Test
  void shorteningKeepsAnEscapeSequenceFarBehindTheCut() {
    assertThat(TextWrapper.ofWidth(8).shorten("\u001B[1mone two three four five\u001B[0m", "..."))
        .isEqualTo("\u001B[1mone\u001B[0m...");
  }

  @Test
  void noLineEndsInASpaceOrHoldsOnlyItsIndent() {
    List<String> alphabet = List.of("a", "bc", "-", " ", " ", "\u00AD", "\t", "日", "。", "!", "(");
    for (String text : RandomText.samples(alphabet, 5_000, 14)) {
      TextWrapper wrapper = TextWrapper.ofWidth(4 + text.length() % 5).withIndent("> ");
      assertThat(wrapper.wrap(text)).as(text).noneMatch(line -> line.endsWith(" "));
    }
    assertThat(TextWrapper.ofWidth(9).wrap("one \u00AD")).containsExactly("one");
    assertThat(TextWrapper.ofWidth(9).wrap("\u00AD")).isEmpty();
  }
}
