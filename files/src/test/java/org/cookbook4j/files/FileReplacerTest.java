package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileReplacerTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void keepsEncodingMarkAndLineEnds(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "café tea\r\n\r\ntea\rtea\nlast tea";
    for (FileReplacer replacer :
        List.of(
            FileReplacer.of("tea", "thé"),
            FileReplacer.of(Pattern.compile("(t)ea$"), "$1hé"),
            FileReplacer.ofLines(line -> line.replace("tea", "thé")))) {
      Path file = Files.writeString(dir.resolve("menu"), text, charset);
      assertThat(replacer.apply(file)).isEqualTo(4);
      assertThat(file).hasBinaryContent(text.replace("tea", "thé").getBytes(charset));
    }
  }

  @Test
  void agreesWithStringReplaceAcrossBlocks() throws IOException {
    var random = new Random(3);
    String text =
        random
            .ints(70_000, 0, 3)
            .mapToObj(i -> "ab\n".substring(i, i + 1))
            .collect(Collectors.joining());
    for (String target : List.of("a", "aa", "ab\na", text.substring(5000, 25_000))) {
      var out = new ByteArrayOutputStream();
      long count =
          FileReplacer.of(target, "#").apply(new ByteArrayInputStream(text.getBytes(UTF_8)), out);
      assertThat(out.toString(UTF_8)).isEqualTo(text.replace(target, "#"));
      assertThat(count).isEqualTo(out.toString(UTF_8).chars().filter(c -> c == '#').count());
    }
  }

  @Test
  void anUnchangedFileIsNotWritten() throws IOException {
    Path file =
        Files.setLastModifiedTime(
            Files.writeString(dir.resolve("menu"), "tea"), FileTime.fromMillis(0));
    assertThat(FileReplacer.of("pie", "cake").apply(file)).isZero();
    assertThat(FileReplacer.of("tea", "tea").apply(file)).isZero();
    assertThat(FileReplacer.of(Pattern.compile("."), "$0").apply(file)).isZero();
    assertThat(FileReplacer.of("tea", "pie").count(file)).isOne();
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void aBadReplacementChangesNothing() throws IOException {
    Path file = Files.writeString(dir.resolve("menu"), "café", ISO_8859_1);
    assertThatIOException()
        .isThrownBy(() -> FileReplacer.of("c", "豆").apply(file))
        .withMessageContaining("windows-1252");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FileReplacer.of(Pattern.compile("c"), "$2").apply(file));
    assertThat(file).hasBinaryContent("café".getBytes(ISO_8859_1));
    assertThat(Fixtures.listing(dir)).containsExactly("menu");
  }

  @Test
  void leavesBinaryFilesAlone() throws IOException {
    byte[] noise = new byte[3000];
    new Random(2).nextBytes(noise);
    for (byte[] bytes :
        List.of(
            Fixtures.zip(UTF_8, "tea", "tea"),
            ("tea\n".repeat(50_000) + "\0").getBytes(UTF_8),
            "%PDF-1.4 tea".getBytes(UTF_8),
            "a cup of tea \2\3\4\5\6\7 and a slice of cake".getBytes(UTF_8),
            noise)) {
      Path file = Files.write(dir.resolve("data"), bytes);
      assertThatIOException()
          .isThrownBy(() -> FileReplacer.of("tea", "coffee").apply(file))
          .withMessageStartingWith(file + ": ");
      assertThat(file).hasBinaryContent(bytes);
    }
    Path log = Files.writeString(dir.resolve("log"), "a long line of tea\n".repeat(99) + "\0");
    assertThatIOException()
        .isThrownBy(() -> FileReplacer.of("tea", "x").count(log))
        .withMessageContaining("is binary");
    assertThat(FileReplacer.of("tea", "x").allowingBinary().apply(log)).isEqualTo(99);
  }

  @Test
  void keepsWhatSomeoneAppendsMeanwhile() throws IOException {
    Path file = Files.writeString(dir.resolve("log"), "tea\n");
    FileReplacer racing =
        FileReplacer.ofLines(
            line -> {
              try {
                if (Files.size(file) == 4) {
                  Files.writeString(file, "more\n", StandardOpenOption.APPEND);
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return "x";
            });
    assertThatIOException().isThrownBy(() -> racing.apply(file)).withMessageContaining("meanwhile");
    assertThat(file).hasContent("tea\nmore\n");
  }

  @Test
  void aPatternTravelsAndMayOverflowTheStack() throws Exception {
    Path file = Files.writeString(dir.resolve("text"), "aB AB");
    assertThat(Fixtures.serialized(FileReplacer.of(Pattern.compile("a(?i)b"), "x")).count(file))
        .isOne();
    assertThat(
            Fixtures.serialized(FileReplacer.of(Pattern.compile("(", Pattern.LITERAL), "x"))
                .count(file))
        .isZero();
    Files.writeString(file, "ab".repeat(500_000));
    assertThatIOException()
        .isThrownBy(() -> FileReplacer.of(Pattern.compile("(a|b)*"), "x").apply(file))
        .withMessageContaining("overflows the stack");
  }

  @Test
  void aGivenCharsetDecodesAndEncodes() throws IOException {
    Path file = Files.writeString(dir.resolve("text"), "tea\16\1");
    FileReplacer.of("tea", "thé").withCharset(ISO_8859_1).apply(file);
    assertThat(file).hasBinaryContent("thé\16\1".getBytes(ISO_8859_1));
    assertThatIOException()
        .isThrownBy(() -> FileReplacer.of("a", "b").withCharset(UTF_8).apply(file))
        .withMessageContaining("not valid UTF-8");
  }
}
