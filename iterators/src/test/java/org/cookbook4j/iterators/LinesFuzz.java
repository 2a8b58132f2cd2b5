package org.cookbook4j.iterators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Bytes that arrive in blocks must give the lines that the JDK finds in the whole. */
class LinesFuzz {
  private static final List<Charset> CHARSETS =
      Stream.of("UTF-8", "UTF-16", "UTF-16LE", "GB18030", "Shift_JIS", "ISO-2022-JP")
          .map(Charset::forName)
          .toList();

  /** The first byte of an input picks the charset, and the second the size of the blocks. */
  static Stream<byte[]> seeds() {
    return IntStream.range(0, CHARSETS.size())
        .mapToObj(
            index -> {
              byte[] text = "one\r\n語\r\rthree\n".getBytes(CHARSETS.get(index));
              return ByteBuffer.allocate(2 + text.length)
                  .put((byte) index)
                  .put((byte) 2)
                  .put(text)
                  .array();
            });
  }

  @MethodSource("seeds")
  @FuzzTest
  void blocksOfBytes(byte[] input) {
    if (input.length < 2) {
      return;
    }
    Charset charset = CHARSETS.get(Math.floorMod(input[0], CHARSETS.size()));
    int size = 1 + Math.floorMod(input[1], 9);
    Stream<byte[]> blocks =
        IntStream.iterate(2, start -> start < input.length, start -> start + size)
            .mapToObj(
                start -> Arrays.copyOfRange(input, start, Math.min(input.length, start + size)));
    Stream<String> lines = Lines.fromBytes(blocks, charset);
    try {
      String text =
          charset.newDecoder().decode(ByteBuffer.wrap(input, 2, input.length - 2)).toString();
      assertEquals(
          text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList(), lines.toList());
    } catch (CharacterCodingException notText) {
      assertThrows(UncheckedIOException.class, lines::toList);
    }
  }
}
