package org.cookbook4j.algorithms.primes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A segmented sieve of Eratosthenes, which hands out its primes in batches. */
final class Sieve {
  /** A segment and the bytes by which turns overrun it fit any second-level cache. */
  private static final int SEGMENT_BYTES = (1 << 17) - SmallSievers.LIMIT;

  /** Sieving by more primes than this costs more memory and time than testing the survivors. */
  private static final int GREATEST_SIEVER = 1 << 24;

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

  private final Batch batch;

  /** Covers {@code first} to {@code last}, both included and at least {@link PreSieve#LIMIT}. */
  Sieve(long first, long last) {
    this.first = first;
    this.last = last;
    // A narrow range does not repay finding many sieving primes.
    long worthwhile = Math.max(SmallSievers.LIMIT, Math.min(last - first, GREATEST_SIEVER));
    sieverLimit = (int) Math.min((long) Math.sqrt((double) last) + 2, worthwhile);
    firstByte = first / Wheel.SPAN;
    int longest = nextLength();
    segment = new byte[powerOfTwo(longest + Math.min(sieverLimit, SmallSievers.LIMIT))];
    Arrays.fill(segment, (byte) -1);
    preSieve = new PreSieve(longest);
    batch = new Batch(Math.min(longest, Batch.MOST_BYTES));
  }

  /** {@link SmallSievers} needs a segment of such a length. */
  private static int powerOfTwo(int least) {
    return 2 * Integer.highestOneBit(least - 1);
  }

  /** Returns more primes, in the same batch each time, or null at the end. */
  @Nullable Batch nextBatch() {
    while (bytesRead < length || sieveNextSegment()) {
      int end = Math.min(length, bytesRead + Batch.MOST_BYTES);
      batch.decode(segment, bytesRead, end, (firstByte + bytesRead) * Wheel.SPAN);
      bytesRead = end;
      if (batch.size() > 0 && batch.get(batch.size() - 1) >= (long) sieverLimit * sieverLimit) {
        batch.keepIf(Primality::passesMillerRabin);
      }
      if (batch.size() > 0) {
        return batch;
      }
    }
    return null;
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
    }
    return true;
  }
}
