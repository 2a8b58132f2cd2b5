package org.cookbook4j.files;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The parameters and tables of one reflected CRC-64. Bit 63 of a value is the x^0 term. */
enum Crc64Kind {
  ISO(0xD800000000000000L, 0),
  XZ(0xC96C5795D7870F42L, -1),
  NVME(0x9A6C9329AC4BC9B5L, -1);

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONE = 1L << 63;
  private static final int BRAID_BYTES = 4 * Long.BYTES;

  // The compiler knows the length of a constant array, and so checks no index into these.
  private static final long[] ISO_BRAID = ISO.tableAdvancing(BRAID_BYTES);
  private static final long[] XZ_BRAID = XZ.tableAdvancing(BRAID_BYTES);
  private static final long[] NVME_BRAID = NVME.tableAdvancing(BRAID_BYTES);

  /** The register's first value, which is also XORed into the result. */
  final long inversion;

  private final long polynomial;

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written after construction.
  private final long[] wordTable;

  Crc64Kind(long polynomial, long inversion) {
    this.polynomial = polynomial;
    this.inversion = inversion;
    wordTable = tableAdvancing(Long.BYTES);
  }

  long update(long register, int value) {
    return wordTable[7 * 256 + (((int) register ^ value) & 0xFF)] ^ (register >>> 8);
  }

  /**
   * Slicing by 8 waits for each look-up before the next word. Four registers that each take every
   * fourth word keep the processor busy: Kadatch and Jenkins, "Everything we know about CRC but
   * afraid to forget" (2010).
   */
  long update(long register, byte[] bytes, int from, int to) {
    long crc = register;
    int i = from;
    if (to - from >= 2 * BRAID_BYTES) {

      long second = 0;
      long third = 0;
      long fourth = 0;
      for (int last = to - 2 * BRAID_BYTES; i <= last; i += BRAID_BYTES) {
        crc = braid(crc ^ word(bytes, i));
        second = braid(second ^ word(bytes, i + 8));
        third = braid(third ^ word(bytes, i + 16));
        fourth = braid(fourth ^ word(bytes, i + 24));
      }
      crc = advance(wordTable, crc ^ word(bytes, i));
      crc = advance(wordTable, crc ^ second ^ word(bytes, i + 8));
      crc = advance(wordTable, crc ^ third ^ word(bytes, i + 16));
      crc = advance(wordTable, crc ^ fourth ^ word(bytes, i + 24));
      i += BRAID_BYTES;
    }
    for (; i <= to - Long.BYTES; i += Long.BYTES) {
      crc = advance(wordTable, crc ^ word(bytes, i));
    }
    for (; i < to; i++) {
      crc = update(crc, bytes[i]);
    }
    return crc;
  }

  /** Returns the register after {@code count} zero bytes, in O(log count). */
  long shift(long register, long count) {
    long result = register;
    long power = ONE >>> 8;
    for (long rest = count; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, power);
      }
      power = multiply(power, power);
    }
    return result;
  }

  private long braid(long word) {
    if (this == XZ) {
      return advance(XZ_BRAID, word);
    }
    return this == ISO ? advance(ISO_BRAID, word) : advance(NVME_BRAID, word);
  }

  private static long word(byte[] bytes, int index) {
    return (long) WORDS.get(bytes, index);
  }

  private static long advance(long[] table, long word) {
    int low = (int) word;
    int high = (int) (word >>> 32);
    return table[low & 0xFF]
        ^ table[256 + (low >>> 8 & 0xFF)]
        ^ table[2 * 256 + (low >>> 16 & 0xFF)]
        ^ table[3 * 256 + (low >>> 24)]
        ^ table[4 * 256 + (high & 0xFF)]
        ^ table[5 * 256 + (high >>> 8 & 0xFF)]
        ^ table[6 * 256 + (high >>> 16 & 0xFF)]
        ^ table[7 * 256 + (high >>> 24)];
  }

  /**
   * Entry 256k + b is what byte k of the register, with value b, becomes {@code count} bytes on.
   */
  private long[] tableAdvancing(int count) {
    long factor = shift(ONE, count);
    long[] table = new long[8 * 256];
    for (int k = 0; k < 8; k++) {
      for (int b = 1; b < 256; b++) {
        int bit = Integer.lowestOneBit(b);
        table[256 * k + b] =
            b == bit
                ? multiply((long) b << (8 * k), factor)
                : table[256 * k + bit] ^ table[256 * k + b - bit];
      }
    }
    return table;
  }

  private long multiply(long first, long second) {
    long product = 0;
    long multiple = second;
    for (long rest = first; rest != 0; rest <<= 1) {
      product ^= multiple & (rest >> 63);
      multiple = (multiple >>> 1) ^ (polynomial & -(multiple & 1));
    }
    return product;
  }
}
