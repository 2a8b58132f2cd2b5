package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextFilesEncodingTest {
  private static final Charset CP1252 = Charset.forName("windows-1252");
  private static final String FILLER = "plain line\n".repeat(40_000);
  @TempDir Path dir;

  static Stream<CaseTable.Row> encodings() {
    return CaseTable.rows("encodings");
  }

  static Stream<CaseTable.Row> codePages() {
    return CaseTable.rows("code-pages");
  }

  private Path file(byte[]... parts) throws IOException {
    Path file = Files.write(dir.resolve("sample.txt"), new byte[0]);
    for (byte[] part : parts) {
      Files.write(file, part, APPEND);
    }
    return file;
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void readsTheTable(CaseTable.Row row) throws IOException {
    Path file = file(HexFormat.of().parseHex(row.text("hex_bytes")));
    assertThat(TextFiles.read(file)).isEqualTo(row.text("expected"));
    assertThat(TextFiles.countLines(file)).isEqualTo(row.text("expected").lines().count());
    assertThat(TextFiles.detect(file).hasBom()).isEqualTo(row.text("saved_as").endsWith("+bom"));
  }

  @ParameterizedTest
  @MethodSource("codePages")
  void readsShortAndLongTexts(CaseTable.Row row) throws IOException {
    for (String charset : row.list("charsets")) {
      for (String text : List.of(row.text("text"), (row.text("text") + "\n").repeat(200))) {
        assertThat(TextFiles.read(new ByteArrayInputStream(text.getBytes(charset))))
            .as(charset)
            .isEqualTo(text);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ISO-2022-JP, 日本", "windows-1252, é", "UTF-8, é"})
  void noticesTheOnlySignOfAnEncodingAtAnyOffset(String charset, String sign) throws IOException {
    for (int before = 0; before < 20; before++) {
      for (int after = 0; after < 10; after++) {
        String text = "un caf" + "e".repeat(before) + sign + " ".repeat(after);
        assertThat(TextFiles.read(new ByteArrayInputStream(text.getBytes(charset))))
            .isEqualTo(text);
      }
    }
  }

  @Test
  void aGivenCharsetWinsAndDropsOnlyItsOwnMark() throws IOException {
    Path file = file("\ufeffé".getBytes(UTF_8));
    assertThat(TextFiles.read(file, ISO_8859_1)).isEqualTo("ï»¿Ã©");
    assertThat(TextFiles.read(file, UTF_8)).isEqualTo("é");
    assertThat(TextFiles.read(file("\ufeffé".getBytes(UTF_16LE)), UTF_16)).isEqualTo("é");
  }

  @Test
  void theFirstOddByteDecidesHoweverLateItIs() throws IOException {
    for (Charset charset : List.of(CP1252, UTF_8)) {
      Path file = file((FILLER + "café").getBytes(charset));
      assertThat(TextFiles.read(file)).isEqualTo(FILLER + "café");
      assertThat(TextFiles.detect(file).charset()).isEqualTo(charset);
      assertThat(TextFiles.lastLines(file, 1)).containsExactly("café");
    }
  }

  @Test
  void aCharacterMayStraddleTheFirstBlock() throws IOException {
    for (int length = 8186; length < 8195; length++) {
      String text = "a".repeat(length) + "😀 end";
      assertThat(TextFiles.read(file(text.getBytes(UTF_8)))).isEqualTo(text);
    }
  }

  @Test
  void mixedEncodingsAreAnErrorWithAnOffset() throws IOException {
    for (String between : List.of("\n", FILLER)) {
      Path utf8First = file(("né" + between).getBytes(UTF_8), "é!".getBytes(CP1252));
      assertThatIOException()
          .isThrownBy(() -> TextFiles.read(utf8First))
          .withMessageContainingAll("sample.txt", "0xE9", "offset " + (3 + between.length()));
      Path utf8Last = file(("né" + between).getBytes(CP1252), "café".getBytes(UTF_8));
      assertThatIOException()
          .isThrownBy(() -> TextFiles.read(utf8Last))
          .withMessageContaining("offset");
    }
  }

  @Test
  void oneUtf8SignBesideAStrayByteIsNotGarbled() throws IOException {
    for (String sign : List.of("£", "€", "’", "°")) {
      Path file = file(("price 5" + sign + "\n").getBytes(UTF_8), "café au lait".getBytes(CP1252));
      assertThatIOException().isThrownBy(() -> TextFiles.read(file)).withMessageContaining("0xE9");
    }
  }

  @Test
  void aCutOffCharacterIsAnError() throws IOException {
    Path file = file(Arrays.copyOf("Привет, мир".getBytes(UTF_8), 19));
    assertThatIOException()
        .isThrownBy(() -> TextFiles.read(file))
        .withMessageContaining("offset 18");
  }

  @Test
  void emptyFilesHaveNoTextAndNoLines() throws IOException {
    for (byte[] bytes :
        List.of(new byte[0], "\ufeff".getBytes(UTF_8), "\ufeff".getBytes(UTF_16LE))) {
      Path file = file(bytes);
      assertThat(TextFiles.read(file)).isEmpty();
      assertThat(TextFiles.countLines(file)).isZero();
      assertThat(TextFiles.lastLines(file, 3)).isEmpty();
    }
  }

  @Test
  void aFolderIsRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> TextFiles.read(dir))
        .withMessage(dir + ": is a folder, not a file");
  }

  @Test
  void damagedTextFailsOnlyAsDocumented() {
    byte[] valid = "Crème brûlée, 豆腐 и суп".getBytes(UTF_8);
    assertThat(
            Fixtures.countRejected(
                valid, 300, bytes -> TextFiles.read(new ByteArrayInputStream(bytes))))
        .isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1251 | ЖУРНАЛ УЧЁТА ВЫДАННЫХ КЛЮЧЕЙ
      KOI8-R       | ЖУРНАЛ УЧЕТА ВЫДАННЫХ КЛЮЧЕЙ
      windows-1251 | ДОВІДКА ПРО ДОХОДИ ЗА РІК
      windows-1253 | ΚΑΤΑΛΟΓΟΣ ΠΕΛΑΤΩΝ ΚΑΙ ΠΡΟΜΗΘΕΥΤΩΝ
      """)
  void readsCapitals(String charset, String text) throws IOException {
    assertThat(TextFiles.read(file(text.getBytes(charset)))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1251  | © 1999                       | Завтра привезут новые столы и стулья | true
      windows-1250  | Kraków                       | Proszę zamknąć świeżą bułkę          | true
      KOI8-U        | Завтра привезут новые столы  | Їжак і ґанок є вдома                 | true
      windows-31j   | 明日の会議は中止になりました | ①番                                  | true
      x-windows-949 | 내일 회의는 취소되었습니다   | 똠방각하                             | true
      windows-1251  | и да                         | Завтра привезут новые столы и стулья | true
      windows-1251  | 5 я                          | Завтра привезут новые столы и стулья | false
      """)
  void everyCallGivesOneAnswerWhereverTheEvidenceLies(
      String charset, String first, String last, boolean fitsAStream) throws IOException {
    String text = first + "\n" + FILLER + last + "\n";
    byte[] bytes = text.getBytes(charset);
    Path file = file(bytes);
    assertThat(TextFiles.read(file))
        .isEqualTo(text)
        .isEqualTo(TextFiles.read(new ByteArrayInputStream(bytes)));
    assertThat(TextFiles.line(file, 1)).contains(first);
    assertThat(TextFiles.lastLines(file, 1)).containsExactly(last);
    assertThat(LineIndex.of(file).line(40_002)).contains(last);
    assertThat(FileReplacer.of(last, "x").count(file)).isOne();
    Stream<String> streamed = TextFiles.lines(new ByteArrayInputStream(bytes));
    if (fitsAStream) {
      assertThat(streamed.filter(line -> !line.startsWith("plain"))).containsExactly(first, last);
    } else {
      assertThatThrownBy(streamed::count).hasMessageContaining("give the charset");
    }
  }

  @Test
  void aReaderSaysWhatItFound() throws IOException {
    try (TextReader reader =
        TextFiles.open(new ByteArrayInputStream("né".getBytes(CP1252)), CP1252)) {
      assertThat(reader.encoding()).hasToString("windows-1252");
    }
  }

  @Test
  void readsStreamsAndLinesInAGivenCharset() throws IOException {
    byte[] bytes = "é\nÃ©".getBytes(CP1252);
    assertThat(TextFiles.read(new ByteArrayInputStream(bytes), CP1252)).isEqualTo("é\nÃ©");
    assertThat(TextFiles.lines(new ByteArrayInputStream(bytes), CP1252)).containsExactly("é", "Ã©");
    try (Stream<String> lines = TextFiles.lines(file(bytes), CP1252)) {
      assertThat(lines).containsExactly("é", "Ã©");
    }
  }

  @Test
  void aStreamThatTurnsIntoUtf8IsAnError() {
    byte[] bytes = ("né\n" + FILLER + "cafÃ©").getBytes(CP1252);
    assertThatThrownBy(() -> TextFiles.lines(new ByteArrayInputStream(bytes)).count())
        .hasMessageContaining("starts UTF-8");
  }

  @Test
  void aLateLetterCountsAfterPlentyOfEvidence() throws IOException {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder("да".repeat(900));
    String[] syllables = {"на", "по", "сто", "ра", "ли", "ве", "ко", "ни", "те", " ", " "};
    random.ints(9000, 0, syllables.length).forEach(i -> text.append(syllables[i]));
    text.append(FILLER).append("Київ\n");
    byte[] bytes = text.toString().getBytes("KOI8-U");
    assertThat(TextFiles.lastLines(file(bytes), 1)).containsExactly("Київ");
    assertThat(TextFiles.lines(new ByteArrayInputStream(bytes))).endsWith("Київ");
  }

  @Test
  void aRuntimeWithoutTheCharsetsRefusesToGuess() throws Exception {
    var result =
        Fixtures.child(Trimmed.class).withFlags("--limit-modules", "java.se,java.instrument").run();
    assertThat(result.out().lines())
        .as(result.err())
        .satisfiesExactly(
            western -> assertThat(western).isEqualTo("read"),
            mac -> assertThat(mac).contains("jdk.charsets"),
            hebrew -> assertThat(hebrew).contains("jdk.charsets"),
            japanese -> assertThat(japanese).contains("jdk.charsets"));
  }

  static final class Trimmed {
    public static void main(String[] args) {
      for (String bytes :
          List.of("Grüße aus Köln", "Gr\u009F§e aus K\u009Aln", "ùìåí ìëåìí", "\033$B$3$s\033(B")) {
        try {
          TextFiles.read(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)));
          System.out.println("read");
        } catch (IOException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void theOffsetOfABadByteIsRightFarIntoAFile() throws IOException {
    String ascii = "a line of plain text\n".repeat(10_000);
    Path file = file(ascii.getBytes(UTF_8), "é!".getBytes(CP1252));
    assertThatIOException()
        .isThrownBy(
            () -> {
              try (var in = TextFiles.open(Files.newInputStream(file), UTF_8)) {
                in.transferTo(new StringWriter());
              }
            })
        .withMessageContaining("offset " + ascii.length() + " ");
  }

  @Test
  void aKoreanPairThatIsNoCharacterIsAnErrorThoughTheJdkReplacesIt() {
    var in = new ByteArrayInputStream(HexFormat.of().parseHex("1b2429430e30212f210f"));
    assertThatThrownBy(() -> TextFiles.read(in))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("0x2F at offset 7");
  }
}
