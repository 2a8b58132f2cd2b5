package org.cookbook4j.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A record such as applications sort and count. */
record Sale(String shop, int cents, long id) {
  static final Comparator<Sale> BY_PRICE =
      Comparator.comparingInt(Sale::cents).thenComparing(Sale::shop).thenComparingLong(Sale::id);

  /** Returns sales at random prices, with rising ids. */
  static List<Sale> some(int count, SplittableRandom random) {
    List<String> shops = Debian.WORDS.stream().distinct().limit(200).toList();
    return IntStream.range(0, count)
        .mapToObj(
            id -> new Sale(shops.get(random.nextInt(shops.size())), random.nextInt(100_000), id))
        .toList();
  }
}
