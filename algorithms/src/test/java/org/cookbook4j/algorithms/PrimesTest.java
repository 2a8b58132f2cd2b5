package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimesTest {
  private static final int LIMIT = 3_000_000;
  private static final long[] PRIMES = plainSieve();

  private static long[] plainSieve() {
    BitSet composite = new BitSet();
    for (int n = 2; n * n < LIMIT; n++) {
      for (int multiple = n * n; multiple < LIMIT; multiple += n) {
        composite.set(multiple);
      }
    }
    return LongStream.range(2, LIMIT).filter(n -> !composite.get((int) n)).toArray();
  }

  private static int countBelow(long limit) {
    int found = Arrays.binarySearch(PRIMES, limit);
    return found < 0 ? -found - 1 : found;
  }

  @Test
  void agreesWithAPlainSieve() {
    assertArrayEquals(PRIMES, Primes.below(LIMIT).toArray());
    assertArrayEquals(PRIMES, Primes.stream().limit(PRIMES.length).toArray());
    assertArrayEquals(PRIMES, LongStream.range(-5, LIMIT).filter(Primes::isPrime).toArray());
  }

  @Test
  void cutsRangesAtAnyPoint() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      int start = random.nextInt(-3, trial % 2 == 0 ? 200 : 1_000_000);
      int end = start + random.nextInt(trial % 50 < 2 ? 2_000_000 : 300);
      assertArrayEquals(
          Arrays.copyOfRange(PRIMES, countBelow(start), countBelow(end)),
          Primes.between(start, end).toArray());
    }
    assertThat(Primes.between(100, 10)).isEmpty();
    assertThat(Primes.below(Long.MIN_VALUE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1073000000, 2100000",
    "999999000000, 1100000",
    "281474976700000, 70000",
    "9223372036854675807, 100000"
  })
  void sievesHighRanges(long start, int width) {
    assertArrayEquals(
        LongStream.range(start, start + width).filter(Primes::isPrime).toArray(),
        Primes.between(start, start + width).toArray());
  }

  @Test
  void endsAtTheLastLong() {
    assertThat(Primes.from(Long.MAX_VALUE - 100)).containsExactly(Long.MAX_VALUE - 24);
  }

  @Test
  void splitsForParallelStreams() {
    assertArrayEquals(
        Primes.below(40_000_000).toArray(), Primes.below(40_000_000).parallel().toArray());
    assertThat(Primes.stream().parallel().limit(3)).containsExactly(2L, 3L, 5L);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0",
    "2, 0",
    "3, 1",
    "1000000000, 50847534",
    "4294967296, 203280221",
    "1000000000000, 37607912018",
    "10000000000000, 346065536839"
  })
  void knowsPublishedCounts(long limit, long count) {
    assertEquals(count, Primes.countBelow(limit));
  }

  @Test
  void countsAroundPrimesSquaresAndCubes() {
    LongStream powers = Primes.between(47, 1730).flatMap(p -> LongStream.of(p * p, p * p * p));
    LongStream primes =
        new SplittableRandom(2).ints(300, 0, PRIMES.length).mapToLong(i -> PRIMES[i]);
    LongStream.concat(powers, primes)
        .filter(n -> n < LIMIT)
        .flatMap(n -> LongStream.of(n, n + 1))
        .forEach(n -> assertEquals(countBelow(n), Primes.countBelow(n), "below " + n));
  }

  @ParameterizedTest
  @ValueSource(
      longs = {
        561,
        2047,
        1_373_653,
        25_326_001,
        3_215_031_751L,
        4_759_123_141L,
        2_152_302_898_747L,
        3_474_749_660_383L,
        341_550_071_728_321L,
        3_825_123_056_546_413_051L,
        Long.MAX_VALUE,
        Long.MIN_VALUE
      })
  void isNotFooledByPseudoprimes(long n) {
    assertThat(Primes.isPrime(n)).isFalse();
  }

  @Test
  void agreesWithBigIntegerAndFactorsAnyLong() {
    SplittableRandom random = new SplittableRandom(3);
    LongStream hard =
        LongStream.of(
            1,
            299_210_837,
            3_037_000_493L * 3_037_000_493L,
            2_097_143L * 2_097_143 * 2_097_143,
            Long.MAX_VALUE);
    LongStream smallSquares = Primes.below(3000).map(p -> p * p);
    LongStream anySize = random.longs(3000).map(n -> n >>> random.nextInt(1, 50) | 1);
    for (long n : LongStream.concat(hard, LongStream.concat(smallSquares, anySize)).toArray()) {
      assertEquals(BigInteger.valueOf(n).isProbablePrime(40), Primes.isPrime(n));
      List<Long> factors = Primes.factors(n);
      assertThat(factors).isSorted().allMatch(Primes::isPrime);
      assertEquals(n, factors.stream().reduce(1L, Math::multiplyExact));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Primes.factors(0));
  }

  @Test
  void listsABillionInSixteenMegabytes() throws Exception {
    assertThat(ChildJvm.of(Billion.class).withFlags("-Xmx16m").run().out())
        .isEqualTo("24739512092254535");
  }

  static final class Billion {
    public static void main(String[] arguments) {
      System.out.print(Primes.below(1_000_000_000).sum());
    }
  }
}
