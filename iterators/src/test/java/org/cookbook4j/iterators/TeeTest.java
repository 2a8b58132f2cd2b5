package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TeeTest {
  @Test
  void takingTwoFromOneCopyLeavesTheOtherWhole() {
    List<Stream<Integer>> copies = Tee.of(List.of(1, 2, 3).iterator(), 2);
    assertThat(Probe.pull(copies.get(0), 2)).containsExactly(1, 2);
    assertThat(copies.get(1)).containsExactly(1, 2, 3);
  }

  @Test
  void copiesMayBeReadByTheirOwnThreads() throws Exception {
    List<Integer> items = new ArrayList<>(Probe.range(20_000));
    items.set(5, null);
    List<FutureTask<List<Integer>>> readers =
        Tee.of(items, 3).stream().map(copy -> new FutureTask<>(copy::toList)).toList();
    readers.forEach(reader -> new Thread(reader).start());
    for (FutureTask<List<Integer>> reader : readers) {
      assertThat(reader.get()).isEqualTo(items);
    }
  }

  @Test
  void everyCopyMeetsTheFailureAtTheSamePoint() {
    RuntimeException failure = new IllegalStateException();
    for (Stream<Integer> copy : Tee.of(Probe.failingAt(2, failure).source(), 3)) {
      List<Integer> seen = new ArrayList<>();
      assertThatThrownBy(() -> copy.forEach(seen::add)).isSameAs(failure);
      assertThat(seen).containsExactly(0, 1);
    }
  }

  @Test
  void aBoundedLeaderIsRefusedUntilTheOtherCatchesUpOrCloses() {
    List<Stream<Integer>> copies = Tee.bounded(Probe.endless().source(), 2, 2);
    Iterator<Integer> leader = copies.get(0).iterator();
    assertThat(List.of(leader.next(), leader.next())).containsExactly(0, 1);
    assertThatIllegalStateException()
        .isThrownBy(leader::next)
        .withMessageContainingAll("stream 1", "maxGap");
    assertThat(copies.get(1).iterator().next()).isZero();
    assertThat(leader.next()).isEqualTo(2);
    copies.get(1).close();
    assertThat(Take.atMost(() -> leader, 4)).containsExactly(3, 4, 5, 6);
  }

  @Test
  void aCopyThatWaitsForAnotherCanBeClosedOrInterrupted() throws Exception {
    var items = new LinkedBlockingQueue<Integer>();
    List<Stream<Integer>> copies = Tee.of(Probe.live(items), 3);
    var leader = Probe.startedUntilIdle(copies.get(0).iterator()::next);
    var closed = Probe.startedUntilIdle(copies.get(1).iterator()::hasNext);
    copies.get(1).close();
    assertThat(closed.get()).isFalse();
    Iterator<Integer> third = copies.get(2).iterator();
    Thread.currentThread().interrupt();
    assertThatThrownBy(third::next).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    items.add(7);
    assertThat(List.of(leader.get(), third.next())).containsOnly(7);
  }

  @Test
  void aSourceThatReadsItsOwnFutureFailsAndDoesNotHang() {
    List<Stream<Integer>> copies = new ArrayList<>();
    copies.addAll(Tee.of(Stream.generate(() -> copies.get(1).iterator().next()), 2));
    assertThatIllegalStateException()
        .isThrownBy(copies.get(0)::findFirst)
        .withMessageContaining("yet to give");
  }
}
