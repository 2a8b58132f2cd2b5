package org.cookbook4j.iterators.lines;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;
import java.util.function.Consumer;
import org.cookbook4j.common.StrictDecoders;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;

/** Decodes blocks of bytes to blocks of text, carrying a split character over to the next block. */
public final class BlockDecoder implements Derived.Step<String> {
  private static final int BUFFER_CHARS = 8192;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Feed<byte[]> blocks;
  private final CharsetDecoder decoder;
  private final CharBuffer text = CharBuffer.allocate(BUFFER_CHARS);
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private CoderResult state = CoderResult.UNDERFLOW;
  private long bytesPulled;
  private boolean started;
  private boolean lastBlockPulled;

  /** Decodes blocks that may end inside a character. */
  public BlockDecoder(Feed<byte[]> blocks, Charset charset) {
    this.blocks = blocks;
    this.decoder = StrictDecoders.of(charset);
  }

  @Override
  public boolean emit(Consumer<? super String> action) {
    if (state.isError()) {
      throw failure();
    }
    if (state.isUnderflow()) {
      if (lastBlockPulled) {
        return false;
      }
      pull();
    }
    state = decoder.decode(bytes, text.clear(), lastBlockPulled);
    if (lastBlockPulled && state.isUnderflow()) {
      state = decoder.flush(text);
    }
    text.flip();
    if (!started && text.hasRemaining()) {
      started = true;
      text.position(text.get(0) == BYTE_ORDER_MARK ? 1 : 0);
    }
    action.accept(text.toString());
    return true;
  }

  private void pull() {
    // The source may refill the same array, so the unfinished character is copied out first.
    byte[] carried = new byte[bytes.remaining()];
    bytes.get(bytes.position(), carried);
    lastBlockPulled = !blocks.advance();
    byte[] block = lastBlockPulled ? new byte[0] : requireNonNull(blocks.item(), "blocks has null");
    bytesPulled += block.length;
    bytes =
        carried.length == 0
            ? ByteBuffer.wrap(block)
            : ByteBuffer.allocate(carried.length + block.length).put(carried).put(block).flip();
  }

  private UncheckedIOException failure() {
    long offset = bytesPulled - bytes.remaining();
    return new UncheckedIOException(
        "not valid " + decoder.charset().name() + " at byte " + offset,
        state.isMalformed()
            ? new MalformedInputException(state.length())
            : new UnmappableCharacterException(state.length()));
  }
}
