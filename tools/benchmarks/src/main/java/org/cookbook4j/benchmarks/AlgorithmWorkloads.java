package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.base.Strings;
import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import one.util.streamex.StreamEx;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.sampling.ListSampler;
import org.cookbook4j.algorithms.Bag;
import org.cookbook4j.algorithms.Binary;
import org.cookbook4j.algorithms.BoundedMap;
import org.cookbook4j.algorithms.ConvexHull;
import org.cookbook4j.algorithms.Duplicates;
import org.cookbook4j.algorithms.ExactSum;
import org.cookbook4j.algorithms.Memo;
import org.cookbook4j.algorithms.Point;
import org.cookbook4j.algorithms.Primes;
import org.cookbook4j.algorithms.Radix;
import org.cookbook4j.algorithms.Rational;
import org.cookbook4j.algorithms.Sampling;
import org.cookbook4j.debugging.Interval;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The rows of the algorithms chapter. */
final class AlgorithmWorkloads extends Workloads {
  @Row(work = "Remove the duplicates of 10,000 words", peer = "`LinkedHashSet`")
  Race distinct() {
    return each(
        List.of(words()), Duplicates::remove, all -> new ArrayList<>(new LinkedHashSet<>(all)));
  }

  @Row(work = "Keep the first of 10,000 records for each key", peer = "StreamEx `distinct`")
  Race keepFirst() {
    return each(
        List.of(sales(10_000)),
        all -> Duplicates.keepFirst(all, Sale::shop),
        all -> StreamEx.of(all).distinct(Sale::shop).toList());
  }

  @Row(work = "Keep the best of 10,000 records for each key", peer = "`Collectors.toMap`")
  Race keepBest() {
    return each(
        List.of(sales(10_000)),
        all -> Set.copyOf(Duplicates.keepBest(all, Sale::shop, Sale.BY_PRICE)),
        all ->
            Set.copyOf(
                all.stream()
                    .collect(
                        Collectors.toMap(
                            Sale::shop,
                            s -> s,
                            BinaryOperator.maxBy(Sale.BY_PRICE),
                            LinkedHashMap::new))
                    .values()));
  }

  @Row(work = "Sample 1,000 of 5,000 words with replacement", peer = "`RandomGenerator.ints`")
  Race sampleWith() {
    List<String> keys = keys();
    int size = scaled(1_000);
    return Race.of(
            () -> Sampling.withReplacement(keys, size, random),
            () -> random.ints(size, 0, keys.size()).mapToObj(keys::get).toList())
        .eachPassing(sample -> ((List<?>) sample).size() == size);
  }

  @Row(work = "Sample 1,000 of 5,000 words without replacement", peer = "Commons `ListSampler`")
  Race sampleWithout() {
    List<String> keys = keys();
    int size = scaled(1_000);
    return Race.of(
            () -> Sampling.withoutReplacement(keys, size, random),
            () -> ListSampler.sample(random::nextLong, keys, size))
        .eachPassing(sample -> Set.copyOf((List<?>) sample).size() == size);
  }

  private static String shout(String word) {
    return word.toUpperCase(Locale.ROOT);
  }

  @Row(
      work = "Look up 10,000 remembered words in a `Memo`",
      peer = "`ConcurrentHashMap.computeIfAbsent`")
  Race memo() {
    Map<String, String> map = new ConcurrentHashMap<>();
    return each(
        words(),
        Memo.of(AlgorithmWorkloads::shout)::apply,
        word -> map.computeIfAbsent(word, AlgorithmWorkloads::shout));
  }

  @Row(work = "Look up 10,000 words in a `Memo` of at most 500", peer = "Caffeine `LoadingCache`")
  Race boundedMemo() {
    LoadingCache<String, String> peer =
        Caffeine.newBuilder().maximumSize(500).build(AlgorithmWorkloads::shout);
    return each(words(), Memo.of(AlgorithmWorkloads::shout).withMaxSize(500)::apply, peer::get);
  }

  @Row(work = "Look up 10,000 words in a `BoundedMap` of 500", peer = "Commons `LRUMap`")
  Race boundedMap() {
    Map<String, String> ours = BoundedMap.lru(500);
    Map<String, String> peer = new LRUMap<>(500);
    return each(
        words(),
        word -> ours.computeIfAbsent(word, w -> w),
        word -> peer.computeIfAbsent(word, w -> w));
  }

  @Row(work = "Count 10,000 words in a `Bag`", peer = "fastutil `Object2IntOpenHashMap`")
  Race bag() {
    List<String> words = words();
    return Race.of(
        () -> Bag.of(words).count("the"),
        () ->
            (long)
                filled(new Object2IntOpenHashMap<String>(), words, (map, w) -> map.addTo(w, 1))
                    .getInt("the"));
  }

  @Row(work = "The ten commonest of 10,000 words", peer = "`groupingBy` and a sort")
  Race mostCommon() {
    return each(
        List.of(words()),
        all -> Bag.of(all).mostCommon(10),
        all ->
            all.stream()
                .collect(Collectors.groupingBy(w -> w, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(10)
                .toList());
  }

  /** Ours hands every prime to a consumer. The peer only counts them, which is less work. */
  @Row(work = "List the primes below 10^9", peer = "`primesieve -t1`")
  Race listPrimes() {
    long end = scaled(1) * 1_000_000_000L;
    return Race.of(
        () -> Primes.between(0, end).map(Long::signum).sum(),
        () ->
            Long.parseLong(
                Processes.outputOf(new ProcessBuilder("primesieve", "-t1", "--quiet", "" + end))
                    .strip()));
  }

  @Row(work = "Test 1,000 odd numbers of 31 bits for primality", peer = "Guava `LongMath.isPrime`")
  Race isPrime() {
    return each(
        some(1_000, () -> random.nextLong(1L << 31) | 1), Primes::isPrime, LongMath::isPrime);
  }

  @Row(work = "Test 1,000 odd numbers of 62 bits for primality", peer = "Guava `LongMath.isPrime`")
  Race isLargePrime() {
    return each(
        some(1_000, () -> random.nextLong(1L << 62) | 1), Primes::isPrime, LongMath::isPrime);
  }

  @Row(work = "Factor 1,000 numbers of 31 bits", peer = "Commons Math `primeFactors`")
  Race factors() {
    return each(
            some(1_000, () -> random.nextInt(2, Integer.MAX_VALUE)),
            n -> Primes.factors(n),
            org.apache.commons.math3.primes.Primes::primeFactors)
        .comparingText();
  }

  @Row(work = "Write 1,000 numbers in 32 bits", peer = "`toBinaryString` and Guava `padStart`")
  Race binary() {
    Binary binary = Binary.ofWidth(32);
    return each(
        some(1_000, () -> random.nextLong(1L << 31)),
        n -> binary.format(n),
        n -> Strings.padStart(Long.toBinaryString(n), 32, '0'));
  }

  @Row(work = "Write 1,000 numbers in base 36", peer = "`Long.toString`")
  Race radixFormat() {
    Radix radix = Radix.of(36);
    return each(some(1_000, random::nextLong), n -> radix.format(n), n -> Long.toString(n, 36));
  }

  @Row(work = "Read 1,000 numbers in base 36", peer = "`Long.parseLong`")
  Race radixParse() {
    return each(
        some(1_000, () -> Long.toString(random.nextLong(), 36)),
        Radix.of(36)::parseLong,
        text -> Long.parseLong(text, 36));
  }

  @Row(work = "Add and multiply 1,000 fractions", peer = "Commons `BigFraction`")
  Race fractions() {
    return each(
        sales(1_000),
        s ->
            Rational.of(s.cents(), 100)
                .plus(Rational.of(1, s.id() + 1))
                .times(Rational.of(7, 3))
                .numerator(),
        s ->
            BigFraction.of(s.cents(), 100)
                .add(BigFraction.of(1, s.id() + 1))
                .multiply(BigFraction.of(7, 3))
                .getNumerator());
  }

  /** The peer stops at a convergent, and ours may find a nearer fraction. */
  @Row(work = "Approximate 1,000 doubles by fractions", peer = "Commons `BigFraction.from`")
  Race approximate() {
    return each(
        some(1_000, () -> random.nextInt(1, 500) / (double) random.nextInt(1, 500)),
        x -> Rational.of(x).limitDenominator(1_000).numerator(),
        x -> BigFraction.from(x, 1_000).getNumerator());
  }

  @Row(work = "Exact sum of 200,000 prices", peer = "a plain, inexact loop")
  Race sumPrices() {
    return sum(() -> random.nextInt(1, 100_000) / 100.0);
  }

  @Row(work = "Exact sum of 200,000 doubles of a wide range", peer = "a plain, inexact loop")
  Race sumWideRange() {
    return sum(() -> Math.scalb(random.nextGaussian(), random.nextInt(-100, 100)));
  }

  /** The peer is only near the answer, so both are held to the true sum. */
  private Race sum(DoubleSupplier term) {
    double[] terms = DoubleStream.generate(term).limit(scaled(200_000)).toArray();
    double exact =
        Arrays.stream(terms)
            .mapToObj(BigDecimal::new)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    return new Race(
        () -> ExactSum.of(terms),
        () -> {
          double sum = 0;
          for (double each : terms) {
            sum += each;
          }
          return sum;
        },
        (ours, peer) ->
            ours.equals(exact) && Interval.relative(exact, 1e-9).contains((Double) peer));
  }

  @Row(work = "Exact sums of 1,000 lists of ten prices", peer = "`DoubleStream.sum`")
  Race smallSums() {
    return each(
        some(
            1_000, () -> random.ints(10, 1, 100_000).mapToDouble(cents -> cents / 100.0).toArray()),
        prices -> (float) ExactSum.of(prices),
        prices -> (float) Arrays.stream(prices).sum());
  }

  @Row(work = "Hull of a million points in a square", peer = "JTS `ConvexHull`")
  Race hullOfSquare() {
    return hull(some(1_000_000, () -> new Point(random.nextDouble(), random.nextDouble())));
  }

  @Row(work = "Hull of a million points in a disc", peer = "JTS `ConvexHull`")
  Race hullOfDisc() {
    return hull(
        Stream.generate(() -> new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)))
            .filter(point -> Math.hypot(point.x(), point.y()) < 1)
            .limit(scaled(1_000_000))
            .toList());
  }

  @Row(work = "Hull of a million Gaussian points", peer = "JTS `ConvexHull`")
  Race hullOfGaussian() {
    return hull(some(1_000_000, () -> new Point(random.nextGaussian(), random.nextGaussian())));
  }

  /** Each side gets point objects of its own kind. */
  private static Race hull(List<Point> points) {
    Coordinate[] coordinates =
        points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
    return Race.of(
        () -> Set.copyOf(ConvexHull.of(points).vertices()),
        () ->
            Stream.of(
                    new org.locationtech.jts.algorithm.ConvexHull(
                            coordinates, new GeometryFactory())
                        .getConvexHull()
                        .getCoordinates())
                .map(corner -> new Point(corner.x, corner.y))
                .collect(Collectors.toSet()));
  }
}
