package org.cookbook4j.iterators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
  @Test
  void paragraphsAreNeverEmpty() {
    assertThat(Lines.paragraphs("\n a\nb\n \t\n\nc".lines()))
        .containsExactly(List.of(" a", "b"), List.of("c"));
    assertThat(Lines.paragraphs("%\na\n\n%\n%".lines(), "%"::equals))
        .containsExactly(List.of("a", ""));
  }

  @Test
  void joinsContinuationLines() {
    assertThat(Lines.joinContinued(Stream.of("a\\", "b\\", "c", "", "d\\ ", "e\\"), "+"))
        .containsExactly("a+b+c", "", "d\\ ", "e");
    assertThat(Lines.joinContinued(Stream.of("a\\\\", "", "b", "\\")))
        .containsExactly("a\\", "b", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "GB18030"})
  void blocksMayBeCutAnywhere(String name) {
    Charset charset = Charset.forName(name);
    String[] pieces = {"a", "é", "語", "😀", "\r", "\n", "\r\n"};
    SplittableRandom random = new SplittableRandom(4);
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(round == 0 ? 20_000 : round % 15, 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      byte[] bytes = text.getBytes(charset);
      assertThat(Lines.fromBytes(cut(bytes, random), charset)).isEqualTo(text.lines().toList());
      assertThat(Lines.fromBytes(Stream.of(bytes), charset)).isEqualTo(text.lines().toList());
    }
  }

  private static Stream<byte[]> cut(byte[] bytes, SplittableRandom random) {
    List<byte[]> blocks = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += blocks.get(blocks.size() - 1).length) {
      blocks.add(
          Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + random.nextInt(5))));
    }
    return blocks.stream();
  }

  @Test
  void dropsOnlyALeadingMarkAndCopesWithAReusedBlock() {
    byte[] bytes = "\uFEFFé\n\uFEFF😀".getBytes(UTF_8);
    byte[] block = new byte[1];
    Stream<byte[]> blocks =
        IntStream.range(0, bytes.length)
            .mapToObj(
                i -> {
                  block[0] = bytes[i];
                  return block;
                });
    assertThat(Lines.fromBytes(blocks, UTF_8)).containsExactly("é", "\uFEFF😀");
  }

  @Test
  void badBytesAreReportedAfterTheGoodLines() {
    for (byte[] bad :
        List.of(new byte[] {'b', '\n', (byte) 0xFF, '\n'}, new byte[] {'b', '\n', (byte) 0xC3})) {
      List<String> seen = new ArrayList<>();
      assertThatThrownBy(
              () -> Lines.fromBytes(Stream.of(new byte[] {'a'}, bad), UTF_8).forEach(seen::add))
          .isInstanceOf(UncheckedIOException.class)
          .hasCauseInstanceOf(MalformedInputException.class)
          .hasMessage("not valid UTF-8 at byte 3");
      assertThat(seen).containsExactly("ab");
    }
  }

  @Test
  void damagedInputThrowsOnlyTheDocumentedException() {
    SplittableRandom random = new SplittableRandom(5);
    Mutations.assertThrowsOnly(
        UncheckedIOException.class,
        3000,
        List.of("a\\\r\nb\n\nc\r"),
        text ->
            Lines.paragraphs(
                    Lines.joinContinued(
                        Lines.fromBytes(
                            cut(text.getBytes(Charset.forName("ISO-8859-1")), random), UTF_8)))
                .toList());
  }

  @Test
  void aKoreanPairThatIsNoCharacterIsAnErrorThoughTheJdkReplacesIt() {
    Stream<byte[]> blocks = Stream.of("1b2429430e30212f", "210f").map(HexFormat.of()::parseHex);
    assertThatThrownBy(() -> Lines.fromBytes(blocks, Charset.forName("ISO-2022-KR")).toList())
        .hasMessageContaining("at byte 7");
  }
}
