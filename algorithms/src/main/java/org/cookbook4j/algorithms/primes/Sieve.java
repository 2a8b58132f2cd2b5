package org.cookbook4j.algorithms.primes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A segmented sieve of Eratosthenes, which hands out its primes in batches. */
final class Sieve {
  /** A segment fits the first-level cache. */
  private static final int SEGMENT_BYTES = 1 << 15;

  private static final int BATCH_BYTES = 1 << 10;

  /** Sieving by more primes than this costs more memory and time than testing the survivors. */
  private static final int GREATEST_SIEVER = 1 << 24;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The number that each bit of a word stands for, and a spare entry for an empty word. */
  private static final int[] BIT_VALUES =
      IntStream.rangeClosed(0, Long.SIZE)
          .map(bit -> bit / 8 * Wheel.SPAN + Wheel.RESIDUES[bit % 8])
          .toArray();

  private final long first;
  private final long last;

  /** The primes below this are sieved by; a survivor beyond its square must be tested. */
  private final int sieverLimit;

  private final byte[] segment;
  private final PreSieve preSieve;
  private final SmallSievers smallSievers = new SmallSievers();
  private @Nullable LargeSievers largeSievers;
  private long firstByte;
  private int length;
  private int bytesRead;

  private final int[] batch;
  private long batchBase;

  /** Covers {@code first} to {@code last}, both included and at least {@link PreSieve#LIMIT}. */
  Sieve(long first, long last) {
    this.first = first;
    this.last = last;
    // A narrow range does not repay finding many sieving primes.
    long worthwhile = Math.max(SmallSievers.LIMIT, Math.min(last - first, GREATEST_SIEVER));
    sieverLimit = (int) Math.min((long) Math.sqrt((double) last) + 2, worthwhile);
    firstByte = first / Wheel.SPAN;
    int longest = nextLength();
    segment = new byte[longest + Math.min(sieverLimit, SmallSievers.LIMIT)];
    Arrays.fill(segment, (byte) -1);
    preSieve = new PreSieve(longest);
    batch = new int[Math.min(longest, BATCH_BYTES) * Byte.SIZE + Byte.SIZE];
  }

  /** Finds more primes, and returns how many: zero only at the end. */
  int nextBatch() {
    int count = 0;
    while (count == 0 && (bytesRead < length || sieveNextSegment())) {
      int end = Math.min(length, bytesRead + BATCH_BYTES);
      batchBase = (firstByte + bytesRead) * Wheel.SPAN;
      count = decode(segment, bytesRead, end, batch);
      bytesRead = end;
      if (count > 0 && batchBase + batch[count - 1] >= (long) sieverLimit * sieverLimit) {
        count = keepPrimes(count);
      }
    }
    return count;
  }

  /** The primes of the present batch, each less {@link #batchBase()}. */
  int[] batch() {
    return batch;
  }

  long batchBase() {
    return batchBase;
  }

  private int nextLength() {
    return (int) Math.min(SEGMENT_BYTES, last / Wheel.SPAN - firstByte + 1);
  }

  private boolean sieveNextSegment() {
    if (firstByte + length > last / Wheel.SPAN) {
      return false;
    }
    int overrun = segment.length - length;
    System.arraycopy(segment, length, segment, 0, overrun);
    Arrays.fill(segment, overrun, segment.length, (byte) -1);
    firstByte += length;
    length = nextLength();
    bytesRead = 0;

    boolean isLast = firstByte + length > last / Wheel.SPAN;
    long lastNumber = isLast ? last : (firstByte + length) * Wheel.SPAN - 1;
    preSieve.crossOff(segment, firstByte, length);
    smallSievers.crossOff(segment, firstByte, length, lastNumber);
    if (lastNumber > (long) SmallSievers.LIMIT * SmallSievers.LIMIT) {
      if (largeSievers == null) {
        largeSievers = new LargeSievers(sieverLimit);
      }
      largeSievers.crossOff(segment, firstByte, length, lastNumber);
    }
    if (firstByte == first / Wheel.SPAN) {
      segment[0] &= (byte) (-1 << Wheel.bitOf((int) (first % Wheel.SPAN)));
    }
    if (isLast) {
      segment[length - 1] &= (byte) ~(-1 << Wheel.bitOf((int) (last % Wheel.SPAN) + 1));
      Arrays.fill(segment, length, length + Long.BYTES, (byte) 0);
    }
    return true;
  }

  /**
   * Lists the set bits eight at a time, whether or not so many are left. The next word overwrites
   * the excess, and the processor is spared a branch that it could not predict.
   */
  private static int decode(byte[] segment, int start, int end, int[] out) {
    int count = 0;
    for (int at = start; at < end; at += Long.BYTES) {
      long word = (long) WORDS.get(segment, at);
      int base = (at - start) * Wheel.SPAN;
      int slot = count;
      count += Long.bitCount(word);
      for (; slot < count; slot += Byte.SIZE) {
        for (int i = 0; i < Byte.SIZE; i++) {
          out[slot + i] = base + BIT_VALUES[Long.numberOfTrailingZeros(word)];
          word &= word - 1;
        }
      }
    }
    return count;
  }

  private int keepPrimes(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (Primality.passesMillerRabin(batchBase + batch[i])) {
        batch[kept++] = batch[i];
      }
    }
    return kept;
  }
}
