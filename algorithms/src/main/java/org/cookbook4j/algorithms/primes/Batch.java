package org.cookbook4j.algorithms.primes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** The primes of a short stretch, each as 16 bits above a base, so that one store writes four. */
final class Batch {
  /** The numbers of so many bytes of a sieve fit 16 bits. */
  static final int MOST_BYTES = 1 << 10;

  private static final VarHandle ONE =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle FOUR =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Adds the span of a byte to each of four numbers. */
  private static final long NEXT_BYTE = Wheel.SPAN * 0x0001_0001_0001_0001L;

  // The residues that the first four bits of each byte stand for, and those of any further bits.
  private static final long[] FIRST_FOUR = new long[1 << Byte.SIZE];
  private static final long[] LAST_FOUR = new long[1 << Byte.SIZE];

  static {
    for (int bits = 0; bits < FIRST_FOUR.length; bits++) {
      for (int rest = bits, n = 0; rest != 0; rest &= rest - 1, n++) {
        long residue = Wheel.RESIDUES[Integer.numberOfTrailingZeros(rest)];
        (n < 4 ? FIRST_FOUR : LAST_FOUR)[bits] |= residue << (n % 4 * Character.SIZE);
      }
    }
  }

  private final byte[] offsets;
  private long base;
  private int size;

  /** Makes room for the primes of so many bytes. */
  Batch(int bytes) {
    offsets = new byte[Character.BYTES * Byte.SIZE * bytes];
  }

  static Batch of(int[] smallPrimes) {
    Batch batch = new Batch(smallPrimes.length);
    for (int prime : smallPrimes) {
      ONE.set(batch.offsets, Character.BYTES * batch.size++, (char) prime);
    }
    return batch;
  }

  /** Takes the numbers whose bits are set in some bytes of a sieve. They start at {@code first}. */
  void decode(byte[] segment, int start, int end, long first) {
    byte[] out = offsets;
    int at = 0;
    long above = 0;
    for (int i = start; i < end; i++, above += NEXT_BYTE) {
      int bits = segment[i] & 0xFF;
      int count = Integer.bitCount(bits);
      FOUR.set(out, at, FIRST_FOUR[bits] + above);
      if (count > 4) {
        FOUR.set(out, at + Long.BYTES, LAST_FOUR[bits] + above);
      }
      at += Character.BYTES * count;
    }
    base = first;
    size = at / Character.BYTES;
  }

  int size() {
    return size;
  }

  long get(int index) {
    return base + (char) ONE.get(offsets, Character.BYTES * index);
  }

  void forEach(int from, int to, LongConsumer action) {
    byte[] all = offsets;
    long first = base;
    for (int at = Character.BYTES * from; at < Character.BYTES * to; at += Character.BYTES) {
      action.accept(first + (char) ONE.get(all, at));
    }
  }

  void keepIf(LongPredicate test) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(get(i))) {
        ONE.set(offsets, Character.BYTES * kept++, (char) (get(i) - base));
      }
    }
    size = kept;
  }
}
