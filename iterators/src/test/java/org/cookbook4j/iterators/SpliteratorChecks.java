package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Splits and reads a stream in a seeded mix of ways, and holds every part to what it claims. */
final class SpliteratorChecks {
  private SpliteratorChecks() {}

  static void check(Supplier<? extends Stream<?>> streams) {
    List<?> expected = streams.get().toList();
    for (int seed = 0; seed < 4; seed++) {
      List<Object> found = new ArrayList<>();
      Spliterator<?> whole = streams.get().spliterator();
      assertThat(whole.hasCharacteristics(Spliterator.ORDERED)).isTrue();
      read(whole, found, new SplittableRandom(seed), 6);
      assertThat(found).isEqualTo(expected);
    }
  }

  private static void read(
      Spliterator<?> part, List<Object> found, SplittableRandom random, int depth) {
    int start = found.size();
    int claims = part.characteristics();
    long size = part.getExactSizeIfKnown();
    if (random.nextBoolean()) {
      part.tryAdvance(found::add);
    }
    Spliterator<?> prefix = depth == 0 ? null : part.trySplit();
    if (prefix != null) {
      if ((claims & Spliterator.SUBSIZED) != 0) {
        assertThat(prefix.getExactSizeIfKnown() + part.getExactSizeIfKnown())
            .isEqualTo(size - (found.size() - start));
      }
      read(prefix, found, random, depth - 1);
      read(part, found, random, depth - 1);
    } else {
      part.forEachRemaining(found::add);
    }
    assertThat(part.tryAdvance(found::add)).isFalse();
    List<Object> items = found.subList(start, found.size());
    assertThat(size).isIn(-1L, (long) items.size());
    assertThat((claims & Spliterator.NONNULL) != 0 && items.contains(null)).isFalse();
    assertThat(claims & (Spliterator.SORTED | Spliterator.DISTINCT | Spliterator.CONCURRENT))
        .isZero();
  }
}
