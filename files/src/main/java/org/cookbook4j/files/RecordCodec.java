package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Converts between values and the fixed-length records of a {@link RecordFile}. Buffers are
 * big-endian unless the codec sets another order, and are valid only during the call.
 *
 * @param <T> the type of the values
 */
public interface RecordCodec<T> {
  /** Returns the number of bytes in a record. */
  int size();

  /** Reads a value from a buffer that holds one record. */
  T decode(ByteBuffer record);

  /** Writes a value to a buffer of {@link #size} zero bytes. */
  void encode(T value, ByteBuffer record);

  /** Returns a codec made of two functions. */
  static <T> RecordCodec<T> of(
      int size,
      Function<ByteBuffer, ? extends T> decoder,
      BiConsumer<? super T, ByteBuffer> encoder) {
    requirePositive(size, "size");
    requireNonNull(decoder, "decoder");
    requireNonNull(encoder, "encoder");
    return new RecordCodec<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public T decode(ByteBuffer record) {
        return decoder.apply(record);
      }

      @Override
      public void encode(T value, ByteBuffer record) {
        encoder.accept(value, record);
      }
    };
  }
}
