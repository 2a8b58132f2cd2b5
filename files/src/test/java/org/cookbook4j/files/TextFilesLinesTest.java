package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesLinesTest {
  @TempDir Path dir;

  static Stream<CaseTable.Row> counts() {
    return CaseTable.rows("count-lines");
  }

  @ParameterizedTest
  @MethodSource("counts")
  void countsTheTable(CaseTable.Row row) throws IOException {
    for (Charset charset :
        List.of(UTF_8, ISO_8859_1, UTF_16, UTF_16LE, Charset.forName("UTF-32"))) {
      var in = new ByteArrayInputStream(row.text("content").getBytes(charset));
      assertThat(TextFiles.countLines(in)).as("%s", charset).isEqualTo(row.integer("lines"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE"})
  void everyWayOfReadingLinesAgreesWithAString(String charset) throws IOException {
    var random = new SplittableRandom(1);
    String[] pieces = {"\n", "word ", "é", "\u010a\u0a0d", "😀", "more words", "\r", "\r\n"};
    for (int round = 0; round < 6; round++) {
      var text = new StringBuilder("first line\n");
      for (int i = random.nextInt(50_000); i > 0; i--) {
        text.append(pieces[random.nextInt(i > 10_000 && round % 2 == 0 ? 6 : 8)]);
      }
      List<String> lines = text.toString().lines().toList();
      Path file = Files.writeString(dir.resolve("lines" + round), text, Charset.forName(charset));
      assertThat(TextFiles.countLines(file)).isEqualTo(lines.size());
      try (Stream<String> read = TextFiles.lines(file)) {
        assertThat(read.toList()).isEqualTo(lines);
      }
      LineIndex index = LineIndex.of(file);
      assertThat(index.lineCount()).isEqualTo(lines.size());
      for (int n : new int[] {1, 1 + random.nextInt(lines.size()), lines.size()}) {
        assertThat(index.line(n)).contains(lines.get(n - 1));
        assertThat(TextFiles.line(file, n)).contains(lines.get(n - 1));
        assertThat(TextFiles.lastLines(file, n))
            .isEqualTo(lines.subList(lines.size() - n, lines.size()));
      }
      assertThat(index.line(lines.size() + 1)).isEmpty();
      assertThat(TextFiles.lastLines(file, 0)).isEmpty();
    }
  }

  @Test
  void aLineEndMayStraddleTwoBlocks() throws IOException {
    for (int length = 65_533; length < 65_538; length++) {
      byte[] bytes = ("a".repeat(length) + "\r\nsome more text").getBytes(UTF_8);
      assertThat(TextFiles.countLines(new ByteArrayInputStream(bytes))).isEqualTo(2);
    }
  }

  @Test
  void linesAreLazy() throws IOException {
    var in = new ByteArrayInputStream("line\n".repeat(100_000).getBytes(UTF_8));
    assertThat(TextFiles.lines(in).findFirst()).contains("line");
    assertThat(in.available()).isGreaterThan(450_000);
  }

  @Test
  void chunksKeepSurrogatePairsWhole() throws IOException {
    try (Stream<String> chunks =
        TextFiles.chunks(Files.writeString(dir.resolve("c"), "a😀bcd"), 2)) {
      assertThat(chunks.toList()).containsExactly("a😀", "bc", "d");
    }
  }

  @Test
  void wordsSplitAtAnySpaceOrByPattern() throws IOException {
    String longWord = "x".repeat(20_000);
    Path file =
        Files.writeString(
            dir.resolve("w"), "  it's\u00a0déjà-vu\r\n\t" + longWord + "\u3000end", UTF_16);
    try (Stream<String> words = TextFiles.words(file);
        Stream<String> letters = TextFiles.words(file, Pattern.compile("\\p{L}*"))) {
      assertThat(words.toList()).containsExactly("it's", "déjà-vu", longWord, "end");
      assertThat(letters.toList()).containsExactly("it", "s", "déjà", "vu", longWord, "end");
    }
  }

  @Test
  void decodesAndRefusesUtf8AsTheJdkDoes() throws IOException {
    var random = new SplittableRandom(2);
    String[] pieces = {"plain text ", "é", "\u0080", "\u07ff", "\u0800", "語", "\uffff", "\ud7ff"};
    int[][] faults = {
      {}, {0x80}, {0xC1, 0xBF}, {0xC3}, {0xE0, 0x9F, 0xBF}, {0xED, 0xA0, 0x80}, {0xE8, 0xAA}, {0xF8}
    };
    for (int round = 0; round < 64; round++) {
      var bytes = new ByteArrayOutputStream();
      for (int i = 10_000 + random.nextInt(10_000); i > 0; i--) {
        bytes.write((i % 5000 == 0 ? "😀" : pieces[random.nextInt(pieces.length)]).getBytes(UTF_8));
      }
      int sound = bytes.size();
      IntStream.of(faults[round % faults.length]).forEach(bytes::write);
      bytes.write("and the end".getBytes(UTF_8));
      var in = new ByteArrayInputStream(bytes.toByteArray());
      if (round % faults.length == 0) {
        assertThat(TextFiles.read(in, UTF_8)).isEqualTo(bytes.toString(UTF_8));
      } else {
        assertThatIOException()
            .isThrownBy(() -> TextFiles.read(in, UTF_8))
            .withMessageContaining("at offset " + sound + " ");
      }
    }
  }

  @Test
  void theWordsOfAReaderSplitAsThoseOfAFileDo() {
    String text = " it's\u00a0déjà-vu\r\nend";
    assertThat(TextFiles.words(new StringReader(text))).containsExactly("it's", "déjà-vu", "end");
    assertThat(TextFiles.words(new StringReader(text), Pattern.compile("\\p{L}*")))
        .containsExactly("it", "s", "déjà", "vu", "end");
  }
}
