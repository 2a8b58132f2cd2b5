package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyOrderTest {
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
  void stringsInTheirOwnOrderSortAsAStableComparisonSortDoes() {
    List<String> pieces =
        List.of(
            "",
            "\0",
            "a",
            "b",
            "\u00FD",
            "\u00FE",
            "\u00FF",
            "я",
            "\uFFFF",
            "😀",
            "7 chars",
            "8 chars!");
    Random random = new Random(22);
    List<String> texts =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(5), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
            .limit(5_000)
            .toList();
    KeyOrder<String> ascending = KeyOrder.by(text -> text);
    for (KeyOrder<String> order : List.of(ascending, ascending.reversed())) {
      assertThat(order.indices(texts))
          .isEqualTo(
              IntStream.range(0, texts.size())
                  .boxed()
                  .sorted(Comparator.comparing(texts::get, order))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }
}
