package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class QueueReaderTest {
  private static <T> FutureTask<List<T>> consume(Stream<T> stream) {
    FutureTask<List<T>> task = new FutureTask<>(stream::toList);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE) {
      Thread.yield();
    }
    return task;
  }

  @Test
  void oneSentinelEndsEveryConsumerAndWhatFollowsStays() throws Exception {
    BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(16);
    QueueReader<Integer> reader = QueueReader.until(queue, 2000);
    var consumers =
        List.of(consume(reader.stream()), consume(reader.stream()), consume(reader.stream()));
    for (int i = 0; i < 2003; i++) {
      queue.put(i);
    }
    List<Integer> all = new ArrayList<>();
    for (FutureTask<List<Integer>> consumer : consumers) {
      assertThat(consumer.get()).isSorted();
      all.addAll(consumer.get());
    }
    assertThat(all.stream().sorted()).isEqualTo(Probe.range(2000));
    assertThat(queue).containsExactly(2001, 2002);
  }

  @Test
  void closingTheReaderDeliversWhatIsLeft() throws Exception {
    BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
    QueueReader<Integer> reader = QueueReader.of(queue);
    FutureTask<List<Integer>> consumer = consume(reader.stream());
    queue.addAll(Probe.range(100));
    reader.close();
    assertThat(consumer.get()).isEqualTo(Probe.range(100));
  }

  @Test
  void closingOneStreamEndsOnlyThatOne() throws Exception {
    BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
    QueueReader<Integer> reader = QueueReader.of(queue);
    Stream<Integer> first = reader.stream();
    FutureTask<List<Integer>> consumer = consume(first);
    first.close();
    assertThat(consumer.get()).isEmpty();
    queue.add(1);
    assertThat(reader.stream().findFirst()).contains(1);
  }

  @Test
  void anInterruptCancelsKeepsTheFlagAndLosesNothing() {
    BlockingQueue<Integer> queue = new LinkedBlockingQueue<>(List.of(1));
    Thread.currentThread().interrupt();
    assertThatThrownBy(QueueReader.of(queue).stream()::toList)
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(queue).containsExactly(1);
  }

  private static final Duration FOR_EVER = ChronoUnit.FOREVER.getDuration();

  @Test
  void aBatchEndsAtItsSizeOrAtTheSentinel() {
    BlockingQueue<Integer> queue = new LinkedBlockingQueue<>(Probe.range(7));
    assertThat(QueueReader.until(queue, 5).batches(2, FOR_EVER))
        .containsExactly(List.of(0, 1), List.of(2, 3), List.of(4));
    assertThat(queue).containsExactly(6);
  }

  @Test
  void aBatchEndsWhenItsTimeIsUpButTakesWhatIsThere() {
    BlockingQueue<Integer> queue = new LinkedBlockingQueue<>(Probe.range(3));
    var batches = QueueReader.of(queue).batches(9, Duration.ofNanos(1)).iterator();
    assertThat(batches.next()).containsExactly(0, 1, 2);
    queue.add(3);
    assertThat(batches.next()).containsExactly(3);
  }

  @Test
  void aBatchWaitsForItemsThatComeInTime() throws Exception {
    BlockingQueue<Integer> queue = new SynchronousQueue<>();
    QueueReader<Integer> reader = QueueReader.of(queue);
    var consumer = consume(reader.batches(3, FOR_EVER));
    for (int i = 0; i < 4; i++) {
      queue.put(i);
    }
    reader.close();
    assertThat(consumer.get()).containsExactly(List.of(0, 1, 2), List.of(3));
  }

  @Test
  void theItemThatDoesNotFitStartsTheNextBatch() {
    var queue = new LinkedBlockingQueue<>(List.of(4, 5, 2, 30, 10, 9, 3, -1));
    assertThat(QueueReader.until(queue, -1).batchesByWeight(10, FOR_EVER, n -> n).toList())
        .hasToString("[[4, 5], [2], [30], [10], [9], [3]]");
  }

  @Test
  void anInterruptOrACloseDeliversTheBatchThatWasBegun() throws Exception {
    BlockingQueue<Integer> queue = new LinkedBlockingQueue<>(List.of(1, 2));
    var batches =
        QueueReader.of(queue)
            .batchesByWeight(
                9,
                FOR_EVER,
                n -> {
                  Thread.currentThread().interrupt();
                  return n;
                })
            .iterator();
    assertThat(batches.next()).containsExactly(1);
    assertThatThrownBy(batches::next).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(queue).containsExactly(2);

    BlockingQueue<Integer> direct = new SynchronousQueue<>();
    Stream<List<Integer>> stream = QueueReader.of(direct).batches(9, FOR_EVER);
    var consumer = consume(stream);
    direct.put(7);
    stream.close();
    assertThat(consumer.get()).containsExactly(List.of(7));
  }
}
