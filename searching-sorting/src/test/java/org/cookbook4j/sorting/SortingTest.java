package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SortingTest {
  record Row(String name, long count, double score, int arrival) {}

  private final Random random = new Random(1);

  @Test
  void severalKeysSortStablyAndAreComputedOnce() {
    double[] scores = {Double.NaN, -0.0, 0.0, -2.5, 1e300};
    List<Row> rows =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    new Row(
                        "n" + random.nextInt(4),
                        random.nextLong() >> 62 << 62,
                        scores[random.nextInt(5)],
                        i))
            .toList();
    AtomicInteger calls = new AtomicInteger();
    KeyOrder<Row> order =
        KeyOrder.<Row, String>by(
                row -> {
                  calls.incrementAndGet();
                  return row.name;
                })
            .then(KeyOrder.byLong(Row::count))
            .reversed()
            .then(KeyOrder.byDouble(Row::score));
    List<Row> expected =
        rows.stream()
            .sorted(
                Comparator.comparing(Row::name)
                    .thenComparingLong(Row::count)
                    .reversed()
                    .thenComparingDouble(Row::score))
            .toList();
    assertThat(order.sorted(rows)).isEqualTo(expected);
    assertThat(calls).hasValue(rows.size());
    assertThat(rows.stream().sorted(order).toList()).isEqualTo(expected);
  }

  @Test
  void ignoresCaseStably() {
    assertThat(
            KeyOrder.ignoringCase().sorted(List.of("ß", "I", "i", "SS", "ẞ", "_", "ΟΣ", "οσ", "a")))
        .containsExactly("_", "a", "I", "i", "ß", "SS", "ẞ", "ΟΣ", "οσ");
    assertThat(KeyOrder.collating(Locale.GERMAN).sorted(List.of("Zoo", "ähre", "Ähre", "bad")))
        .containsExactly("ähre", "Ähre", "bad", "Zoo");
  }

  @Test
  void argsortAgreesWithSortingBoxedIndices() {
    for (int size : new int[] {0, 1, 41, 5000}) {
      long[] values = random.longs(size).map(value -> value >> random.nextInt(64)).toArray();
      int[] expected =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingLong(i -> values[i]))
              .mapToInt(i -> i)
              .toArray();
      assertThat(Argsort.of(values)).isEqualTo(expected);
      assertThat(Argsort.of(Arrays.stream(values).boxed().toList())).isEqualTo(expected);
    }
    assertThat(Argsort.of(new int[] {3, -1, 3, 0})).containsExactly(1, 3, 0, 2);
    assertThat(Argsort.of(new double[] {Double.NaN, 0.0, -0.0})).containsExactly(2, 1, 0);
    assertThat(Argsort.keysByValue(new TreeMap<>(Map.of("a", 2, "b", 1, "c", 2))))
        .containsExactly("b", "a", "c");
  }

  @Test
  void everyShuffleIsEquallyLikely() {
    Map<List<Integer>, Long> counts =
        Stream.generate(() -> Shuffle.lazily(List.of(1, 2, 3, 4), random).toList())
            .limit(24_000)
            .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
    assertThat(counts.values()).hasSize(24).allMatch(count -> Math.abs(count - 1000) < 130);
  }

  @Test
  void aShuffleDealsEachItemOnceAndOnlyOnDemand() {
    List<Integer> items = IntStream.range(0, 3000).boxed().toList();
    assertThat(Shuffle.lazily(items, random).sorted().toList()).isEqualTo(items);
    assertThat(Shuffle.lazily(Collections.nCopies(Integer.MAX_VALUE, "x")).limit(2).toList())
        .containsExactly("x", "x");
  }

  @Test
  void filesNamesByTheLocalesAlphabet() {
    List<String> names =
        List.of(
            "Jo Zola",
            "A E\u0301mile",
            "B eden",
            "C Åberg",
            "D Øst",
            "E 't-Hooft",
            "",
            "F Æsop",
            "G Łuk");
    assertThat(NameIndex.of(Locale.ENGLISH).group(names))
        .hasToString(
            "{#=[], A=[C Åberg, F Æsop], E=[B eden, A E\u0301mile], L=[G Łuk], O=[D Øst], T=[E 't-Hooft], Z=[Jo Zola]}");
    assertThat(
            NameIndex.of(Locale.forLanguageTag("sv"))
                .group(List.of("Öst", "Åberg", "Zorn", "Ärla", "Émile"))
                .keySet())
        .containsExactly("E", "Z", "Å", "Ä", "Ö");
    assertThat(
            NameIndex.of(Locale.forLanguageTag("tr"))
                .group(List.of("ilk", "Işık", "Çam", "Can"))
                .keySet())
        .containsExactly("C", "Ç", "I", "İ");
    assertThat(
            NameIndex.of(Locale.ENGLISH)
                .withSurname(name -> name.split(" ")[0])
                .group(List.of("Mao Dun")))
        .containsOnlyKeys("M");
  }
}
