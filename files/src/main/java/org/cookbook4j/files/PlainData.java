package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.data.CborReader;
import org.cookbook4j.files.data.CborWriter;
import org.cookbook4j.files.io.ByteSource;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.jspecify.annotations.Nullable;

/**
 * Saves plain data as CBOR and loads it back. Loading never creates a class that the file names.
 *
 * <pre>{@code
 * jshell> PlainData.fromBytes(PlainData.toBytes(Map.of("primes", List.of(2, 3, 5))))
 * {primes=[2, 3, 5]}
 * }</pre>
 *
 * <p>Plain data is null, {@code Boolean}, {@code String}, {@code byte[]}, {@code Integer}, {@code
 * Long}, {@code BigInteger}, {@code Float}, {@code Double}, {@code BigDecimal}, and lists and
 * string-keyed maps of these, up to 500 deep. Each comes back as the same type; lists and maps come
 * back mutable and in order. Anything else is an {@link IllegalArgumentException}.
 *
 * <p>The stored form is the array {@code ["cookbook-data", 1, value]}, which any CBOR library can
 * read. Every later release will read it too. Needs the optional library {@code
 * com.fasterxml.jackson.dataformat:jackson-dataformat-cbor}.
 */
public final class PlainData {
  private PlainData() {}

  /** Saves a value atomically. */
  public static void save(Path file, @Nullable Object value) throws IOException {
    requireLibrary();
    AtomicFiles.write(file, out -> CborWriter.write(value, out));
  }

  /**
   * Loads a value. A file that is damaged, is from a later release, or is too large for the heap
   * gives an {@link IOException}.
   */
  public static @Nullable Object load(Path file) throws IOException {
    requireLibrary();
    if (!Files.isRegularFile(Io.notFolder(file))) {
      try (InputStream pipe = Io.open(file)) {
        return CborReader.read(
            ByteSource.of(Io.drain(pipe, file.toString(), MemoryUse.STREAM_BYTES)),
            file.toString());
      }
    }
    try (ByteSource bytes = ByteSource.open(file)) {
      return CborReader.read(bytes, file.toString());
    }
  }

  /** Returns the bytes that {@link #save} would write. */
  public static byte[] toBytes(@Nullable Object value) {
    requireLibrary();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      CborWriter.write(value, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Loads a value from bytes. */
  public static @Nullable Object fromBytes(byte[] bytes) throws IOException {
    requireLibrary();
    return CborReader.read(ByteSource.of(requireNonNull(bytes, "bytes")), Io.STREAM_NAME);
  }

  private static void requireLibrary() {
    Libraries.CBOR.require("Storing plain data");
  }
}
