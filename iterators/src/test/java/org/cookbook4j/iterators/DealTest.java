package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DealTest {
  @Test
  void interleavingUndoesDealing() {
    assertThat(Deal.toLists(List.of("a", "b", "c", "d", "e"), 3))
        .hasToString("[[a, d], [b, e], [c]]");
    for (int count = 1; count < 12; count++) {
      List<Integer> items = Probe.range(9);
      assertThat(Deal.toStreams(items, count).stream().map(Stream::toList))
          .isEqualTo(Deal.toLists(items, count));
      assertThat(Zip.interleave(Deal.toStreams(items, count))).isEqualTo(items);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Deal.toLists(List.of(), 0));
  }

  @Test
  void aSliceGetsItsItemWhileAnotherWaitsForTheSource() throws Exception {
    var items = new LinkedBlockingQueue<Integer>();
    List<Stream<Integer>> slices = Deal.toStreams(Probe.live(items), 2);
    var second = Probe.startedUntilIdle(slices.get(1).iterator()::next);
    var first = Probe.startedUntilIdle(slices.get(0).iterator()::next);
    items.add(10);
    assertThat(first.get()).isEqualTo(10);
    items.add(20);
    assertThat(second.get()).isEqualTo(20);
  }

  @Test
  void dividesIntoRunsOfNearlyEqualSize() {
    for (int length = 0; length < 20; length++) {
      for (int count = 1; count < 8; count++) {
        List<List<Integer>> parts = Deal.divide(Probe.range(length), count);
        assertThat(parts.stream().flatMap(List::stream).toList()).isEqualTo(Probe.range(length));
        assertThat(parts.stream().map(List::size).toList())
            .isEqualTo(Deal.toLists(Probe.range(length), count).stream().map(List::size).toList());
      }
    }
    assertThat(Deal.divide(Stream.of(null, "a", "b"), 2)).hasToString("[[null, a], [b]]");
    assertThatIllegalArgumentException().isThrownBy(() -> Deal.divide(List.of(1), 0));
  }
}
