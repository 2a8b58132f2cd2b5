package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class PrefetchTest {
  private final CompletableFuture<Thread> producer = new CompletableFuture<>();
  private final CountDownLatch blocked = new CountDownLatch(1);

  private <T> Stream<T> prefetch(Stream<T> source, int capacity) {
    return Prefetch.of(
        source,
        capacity,
        task -> {
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          producer.complete(thread);
          return thread;
        });
  }

  /** Gives one item, and then runs {@code wait}. */
  private Stream<Integer> blockingIn(Callable<?> wait) {
    return Stream.of(0, 1)
        .peek(
            i -> {
              if (i == 1) {
                blocked.countDown();
                new FutureTask<>(wait).run();
              }
            });
  }

  private void readOneAndClose(Stream<Integer> source) throws InterruptedException {
    try (Stream<Integer> items = prefetch(source, 4)) {
      assertThat(items.findFirst()).contains(0);
      blocked.await();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 64, Integer.MAX_VALUE})
  void keepsOrderAndNullsAndItsThreadEndsWithTheItems(int capacity) {
    List<Integer> items = new ArrayList<>(Probe.range(2000));
    items.set(7, null);
    assertThat(prefetch(items.stream(), capacity).toList()).isEqualTo(items);
    assertThat(producer.join().isAlive()).isFalse();
  }

  @Test
  void runsAheadByTheCapacityAndNoFurther() {
    Probe probe = Probe.endless();
    try (Stream<Integer> items = prefetch(Stream.of(1).flatMap(one -> probe.source()), 10)) {
      Iterator<Integer> iterator = items.iterator();
      assertThat(producer).isNotDone();
      iterator.next();
      while (probe.pulls.get() < 11) {
        Thread.yield();
      }
      for (int taken = 1; taken < 500; taken++) {
        assertThat(probe.pulls).hasValueLessThanOrEqualTo(taken + 10);
        iterator.next();
      }
    }
    assertThat(producer.join().isAlive()).isFalse();
  }

  @Test
  void evenAnErrorArrivesAfterTheItemsBeforeIt() {
    Error failure = new StackOverflowError();
    Stream<Integer> source =
        Stream.of(1, 2, 3)
            .peek(
                i -> {
                  if (i == 3) {
                    throw failure;
                  }
                });
    List<Integer> seen = new ArrayList<>();
    assertThatThrownBy(() -> prefetch(source, 8).forEach(seen::add)).isSameAs(failure);
    assertThat(seen).containsExactly(1, 2);
  }

  @Test
  void closeInterruptsABlockedSource() throws Exception {
    readOneAndClose(blockingIn(new LinkedBlockingQueue<>()::take));
    assertThat(producer.join().isAlive()).isFalse();
  }

  @Test
  void closeFreesASourceThatIsBlockedOnASocket() throws Exception {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 1, loopback);
        Socket socket = new Socket(loopback, server.getLocalPort())) {
      readOneAndClose(
          blockingIn(socket.getInputStream()::read)
              .onClose(
                  new FutureTask<>(
                      () -> {
                        socket.close();
                        return null;
                      })));
      assertThat(producer.join().isAlive()).isFalse();
    }
  }

  @Test
  void closeReturnsEvenIfTheSourceCanBeNeitherInterruptedNorClosed() throws Exception {
    CompletableFuture<Integer> release = new CompletableFuture<>();
    readOneAndClose(blockingIn(release::join).onClose(release::join));
    assertThat(producer.join().isAlive()).isTrue();
    release.complete(0);
    producer.join().join();
  }

  @Test
  void aWaitingConsumerIsCancelledByCloseOrInterrupt() throws Exception {
    Stream<Integer> items = prefetch(blockingIn(new LinkedBlockingQueue<>()::take), 4);
    Iterator<Integer> iterator = items.iterator();
    iterator.next();
    Thread.currentThread().interrupt();
    assertThatThrownBy(iterator::next).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    FutureTask<Integer> waiting = new FutureTask<>(iterator::next);
    new Thread(waiting).start();
    items.close();
    assertThatThrownBy(waiting::get).hasCauseInstanceOf(CancellationException.class);
  }

  @Test
  void theThreadOfAForgottenStreamEnds() throws Exception {
    assertThat(prefetch(Probe.endless().source(), 4).findFirst()).contains(0);
    while (producer.join().isAlive()) {
      System.gc();
      producer.join().join(600);
    }
  }

  @Test
  void readsAnIterable() {
    assertThat(Prefetch.of(List.of(1, 2, 3), 2)).containsExactly(1, 2, 3);
  }
}
