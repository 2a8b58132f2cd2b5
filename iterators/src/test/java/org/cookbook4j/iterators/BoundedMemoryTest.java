package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;

/** Run this class with a count, such as 100000000 under -Xmx64m, for a longer trial. */
class BoundedMemoryTest {
  @Test
  void farMoreItemsThanFitInTheHeapFlowThrough() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(BoundedMemoryTest.class)
            .withFlags("-Xmx12m", "-XX:+UseSerialGC")
            .run("2000000");
    assertThat(result.err()).isEmpty();
    assertThat(result.out().strip()).isEqualTo("2000000");
  }

  /** Prints how many of the numbers came through every stage unchanged. */
  public static void main(String[] arguments) {
    long count = Long.parseLong(arguments[0]);
    List<Stream<Long>> sources =
        LongStream.range(0, 8).mapToObj(first -> Stream.iterate(first, n -> n + 8)).toList();
    Stream<Long> merged = Merge.checked(sources, Comparator.naturalOrder());
    Stream<Long> firsts = Windows.sliding(merged, 8).map(window -> window.get(7) - 7).limit(count);
    List<Stream<Long>> copies = Tee.of(Prefetch.of(firsts, 4096), 2);
    Stream<Long> agreed = Zip.strict(copies.get(0), copies.get(1), Math::max);
    Stream<Boolean> right = Zip.strict(agreed, LongStream.range(0, count).boxed(), Long::equals);
    try (var runs = Groups.adjacent(right, ok -> ok, Collectors.counting())) {
      runs.forEach(run -> System.out.println(run.getKey() ? run.getValue() : "wrong"));
    }
  }
}
