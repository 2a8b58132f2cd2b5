package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.Checksum;
import org.cookbook4j.files.io.Io;

/**
 * A 64-bit cyclic redundancy check. It finds accidental damage, not tampering.
 *
 * <pre>{@code
 * jshell> Crc64.iso().add("IHATEMATH".getBytes("US-ASCII")).toHex()
 * "E3DCADD69B01ADD1"
 * }</pre>
 *
 * <p>A checksum is not thread-safe, so give each thread a part and {@link #merge} the results in
 * order. The serial form is for transport, not for storage.
 */
public final class Crc64 implements Checksum, Serializable {
  private static final long serialVersionUID = 1;

  /** The polynomial and its tables. */
  private final Crc64Kind kind;

  /** The checksum before its final inversion. */
  private long register;

  /** The number of bytes seen. */
  private long length;

  private Crc64(Crc64Kind kind) {
    this.kind = kind;
    this.register = kind.inversion;
  }

  /** Starts an ISO 3309 checksum as SWISS-PROT uses it: from zero, and with no final XOR. */
  public static Crc64 iso() {
    return new Crc64(Crc64Kind.ISO);
  }

  /** Starts a CRC-64/XZ checksum, with the polynomial of ECMA-182. */
  public static Crc64 xz() {
    return new Crc64(Crc64Kind.XZ);
  }

  /** Starts a CRC-64/NVME checksum. */
  public static Crc64 nvme() {
    return new Crc64(Crc64Kind.NVME);
  }

  @Override
  public void update(int value) {
    register = kind.update(register, value);
    length++;
  }

  @Override
  public void update(byte[] bytes, int offset, int count) {
    if (offset < 0 || count < 0 || offset > requireNonNull(bytes, "bytes").length - count) {
      throw new ArrayIndexOutOfBoundsException(
          count + " bytes from " + offset + " of " + bytes.length);
    }
    register = kind.update(register, bytes, offset, offset + count);
    length += count;
  }

  /** Adds bytes, and returns this checksum. */
  public Crc64 add(byte[] bytes) {
    update(requireNonNull(bytes, "bytes"), 0, bytes.length);
    return this;
  }

  /** Adds a file's content in constant memory, and returns this checksum. */
  public Crc64 add(Path file) throws IOException {
    try (InputStream in = Io.open(file)) {
      return add(in);
    }
  }

  /** Adds the rest of a stream, which stays open, and returns this checksum. */
  public Crc64 add(InputStream in) throws IOException {
    requireNonNull(in, "in");
    byte[] block = new byte[Io.BUFFER_SIZE];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      update(block, 0, count);
    }
    return this;
  }

  /** Adds the bytes that {@code following} has seen, in O(log n), and returns this checksum. */
  public Crc64 merge(Crc64 following) {
    if (requireNonNull(following, "following").kind != kind) {
      throw new IllegalArgumentException("cannot merge " + following + " into " + this);
    }
    register = combine(getValue(), following.getValue(), following.length) ^ kind.inversion;
    length += following.length;
    return this;
  }

  /**
   * Returns the checksum of two parts joined, given the checksum of each and the length of the
   * second in bytes. It uses this checksum's algorithm, and neither reads nor changes its value.
   */
  public long combine(long first, long second, long secondLength) {
    return kind.shift(first, requireNonNegative(secondLength, "secondLength")) ^ second;
  }

  @Override
  public long getValue() {
    return register ^ kind.inversion;
  }

  @Override
  public void reset() {
    register = kind.inversion;
    length = 0;
  }

  /** Returns the value as sixteen upper-case hexadecimal digits. */
  public String toHex() {
    return HexFormat.of().withUpperCase().toHexDigits(getValue());
  }

  @Override
  public String toString() {
    return "CRC-64/" + kind + " " + toHex();
  }
}
