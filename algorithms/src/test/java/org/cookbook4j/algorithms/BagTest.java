package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.testing.EqualsTester;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BagTest {
  private static Bag<String> letters(String text) {
    return Bag.of(List.of(text.split("")));
  }

  @TestFactory
  Stream<DynamicNode> isACollection() {
    return ContractSuites.of(
        CollectionTestSuiteBuilder.using(
                new TestStringCollectionGenerator() {
                  @Override
                  protected Collection<String> create(String[] items) {
                    return Bag.of(Arrays.asList(items));
                  }
                })
            .named("Bag")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.NON_STANDARD_TOSTRING,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }

  @Test
  void ranksTiesInFirstSeenOrder() {
    assertThat(letters("abracadabra").mostCommon(4)).hasToString("[a=5, b=2, r=2, c=1]");
    assertThat(letters("xyzzy").mostCommon(Integer.MAX_VALUE)).hasToString("[y=2, z=2, x=1]");
    assertThat(letters("x").mostCommon(0)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> letters("x").mostCommon(-1));
  }

  @Test
  void combinesCounts() {
    Bag<String> left = letters("aaabc");
    Bag<String> right = letters("dabb");
    assertThat(left.plus(right)).hasToString("{a=4, b=3, c=1, d=1}");
    assertThat(left.minus(right)).hasToString("{a=2, c=1}");
    assertThat(left.union(right)).hasToString("{a=3, b=2, c=1, d=1}");
    assertThat(left.intersection(right)).hasToString("{a=1, b=1}");
    new EqualsTester()
        .addEqualityGroup(left, letters("cabaa"))
        .addEqualityGroup(letters("aabbc"))
        .testEquals();
    assertThat(left.merge(left)).hasToString("{a=6, b=2, c=2}");
  }

  @Test
  void holdsLongCountsAndRefusesOverflow() {
    Bag<String> bag = Bag.create();
    bag.add("a", Long.MAX_VALUE - 1);
    assertThatThrownBy(() -> bag.merge(letters("bc"))).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> bag.add("b", 2)).isInstanceOf(ArithmeticException.class);
    assertThat(Bag.of(bag).toMap()).isEqualTo(Map.of("a", Long.MAX_VALUE - 1));
    assertEquals(Integer.MAX_VALUE, bag.size());
    assertThat(bag.removeAll(List.of("a"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 0x1_0000_0001L})
  void followsAMapAlsoWhenAllHashesCollide(long spacing) {
    SplittableRandom random = new SplittableRandom(1);
    Bag<Long> bag = Bag.create();
    Map<Long, Long> model = new LinkedHashMap<>();
    for (int step = 0; step < 60_000; step++) {
      long item = random.nextInt(500) * spacing;
      long times = random.nextInt(1, 4);
      if (random.nextInt(10) < (step / 10_000 % 2 == 0 ? 7 : 1)) {
        bag.add(item, times);
        model.merge(item, times, Long::sum);
      } else {
        assertEquals(
            Math.min(3 * times, model.getOrDefault(item, 0L)), bag.remove(item, 3 * times));
        model.computeIfPresent(item, (key, count) -> count > 3 * times ? count - 3 * times : null);
      }
      if (step % 1000 == 0) {
        assertEquals(List.copyOf(model.entrySet()), List.copyOf(bag.toMap().entrySet()));
        assertEquals(model.size(), bag.distinctCount());
      }
    }
  }

  @Test
  void collectsInParallelAsInSequence() {
    List<Integer> items = new Random(1).ints(50_000, 0, 3000).boxed().toList();
    assertEquals(
        Bag.of(items).mostCommon(), items.parallelStream().collect(Bag.toBag()).mostCommon());
  }

  @Test
  void theTotalMayPassTheRangeOfAnInt() {
    Bag<String> bag = Bag.of(List.of("a"));
    bag.add("b", 1L << 40);
    assertThat(bag.total()).isEqualTo((1L << 40) + 1);
  }

  @Test
  void stringsWithOneHashAreCountedApart() {
    Bag<String> bag = Bag.of(List.of("Aa", "BB", "BB"));
    assertThat(bag.mostCommon()).containsExactly(Map.entry("BB", 2L), Map.entry("Aa", 1L));
  }

  @Test
  void tiesKeepTheOrderInWhichTheyWereFirstSeen() {
    List<Integer> items = IntStream.range(0, 20).boxed().toList();
    assertThat(Bag.of(items).mostCommon(10)).map(Map.Entry::getKey).isEqualTo(items.subList(0, 10));
  }

  @Test
  void addingNothingChangesNothing() {
    Bag<String> bag = Bag.create();
    bag.add("a", 0);
    assertThat(bag.distinctCount()).isZero();
    assertThat(bag.addAll(Bag.create())).isFalse();
    assertThat(bag.addAll(Bag.of(List.of("a")))).isTrue();
  }

  @Test
  void aStaleIteratorRemovesNothing() {
    Bag<String> bag = Bag.of(List.of("a"));
    Iterator<String> stale = bag.iterator();
    stale.next();
    bag.add("a");
    assertThatThrownBy(stale::remove).isInstanceOf(ConcurrentModificationException.class);
    assertThat(bag.count("a")).isEqualTo(2);
  }

  @Test
  void aStreamKnowsItsSizeOnlyIfAnIntHoldsIt() {
    Bag<String> bag = Bag.of(List.of("a"));
    assertThat(bag.spliterator().getExactSizeIfKnown()).isEqualTo(1);
    bag.add("a", Integer.MAX_VALUE);
    assertThat(bag.spliterator().getExactSizeIfKnown()).isEqualTo(-1);
  }
}
