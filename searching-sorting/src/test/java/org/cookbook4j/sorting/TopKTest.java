package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopKTest {
  private record Reading(int value, int position) {}

  @ParameterizedTest
  @CsvSource({"-1,1", "-1,5000", "1,5000", "0,3", "0,1"})
  void longListsWithTrendsAndTiesCostAboutOneComparisonAnItem(int slope, int noise) {
    SplittableRandom random = new SplittableRandom(noise);
    List<Reading> readings = new ArrayList<>();
    IntStream.range(0, 100_000)
        .forEach(i -> readings.add(new Reading(slope * i / 3 + random.nextInt(noise), i)));
    Comparator<Reading> byValue = Comparator.comparingInt(Reading::value);
    AtomicLong comparisons = new AtomicLong();
    List<Reading> smallest =
        Selection.smallest(
            readings,
            20,
            (a, b) -> {
              comparisons.incrementAndGet();
              return byValue.compare(a, b);
            });
    assertThat(smallest).isEqualTo(readings.stream().sorted(byValue).limit(20).toList());
    assertThat(comparisons).hasValueLessThan(120_000);
  }
}
