package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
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
}
