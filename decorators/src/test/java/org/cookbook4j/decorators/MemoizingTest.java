package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a cache does with time, futures, changing arguments, clones and waiting threads. */
@Timeout(60)
class MemoizingTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final AtomicLong seconds = new AtomicLong();
  private final Memoizing minute =
      Memoizing.standard()
          .withExpiry(Duration.ofMinutes(1))
          .withClock(() -> Instant.ofEpochSecond(seconds.get()));
  private final Function<Object, Integer> counting =
      Decorators.function(any -> runs.incrementAndGet(), Interceptors.memoized());

  record Order(String name, List<Integer> items) {}

  record Point(int x, int y) {}

  private <T> void changes(T part, Function<T, Object> argument, Consumer<T> change) {
    Object whole = argument.apply(part);
    int first = counting.apply(whole);
    assertThat(counting.apply(whole)).isEqualTo(first);
    change.accept(part);
    assertThat(counting.apply(whole)).as("%s", whole).isEqualTo(first + 1);
  }

  @Test
  void seesAChangeAtAnyDepthThatKeepsTheHashCode() {
    List<Function<List<Integer>, Object>> holders =
        List.of(
            list -> list,
            List::of,
            Set::of,
            Optional::of,
            list -> Map.of("k", List.of(list)),
            list -> Map.of(list, 1),
            list -> Map.entry(1, list),
            list -> new Object[] {list},
            list -> new Order("a", list),
            list -> new ArrayDeque<>(Set.of(list)));
    for (var holder : holders) {
      changes(
          new ArrayList<>(List.of(0, 31)), holder, list -> list.replaceAll(n -> n == 0 ? 1 : 0));
    }
    changes(new HashMap<>(Map.of(1, 2)), map -> map, map -> map.put(map.remove(1), 1));
    changes(new StringBuilder("Aa"), text -> text, text -> text.replace(0, 2, "BB"));
    changes(new Date(0), date -> date, date -> date.setTime(0x100000001L));
    changes(
        new BitSet(),
        bits -> bits,
        bits -> {
          bits.set(0);
          bits.set(32);
        });
    changes(new GregorianCalendar(2024, 0, 1), day -> day, day -> day.add(Calendar.YEAR, 1));
  }

  @Test
  void equalArgumentsShareAResultAndOthersDoNot() {
    Set<String> ignoringCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    ignoringCase.add("a");
    Set<Object> twins = Collections.newSetFromMap(new IdentityHashMap<>());
    twins.addAll(List.of(new String("a"), new String("a")));
    Stream<Object> arguments =
        Stream.of(
            List.of("a"),
            Arrays.asList("a"),
            Set.of("a"),
            new TreeSet<>(Set.of("a")),
            ignoringCase,
            twins,
            new Point(1, 2),
            new Point(1, 2),
            Collections.singletonMap(null, null),
            new HashMap<>(Collections.singletonMap(null, null)),
            null);
    assertThat(arguments.map(counting)).containsExactly(1, 1, 2, 2, 3, 4, 5, 5, 6, 6, 7);
  }

  @Test
  void copesWithVeryDeepListsAndRefusesAMapInsideItself() {
    Object deep = "core";
    for (int i = 0; i < 50_000; i++) {
      deep = List.of(deep);
    }
    assertThat(List.of(counting.apply(deep), counting.apply(deep))).containsOnly(1);
    Map<String, Object> loop = new HashMap<>();
    loop.put("self", loop);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> counting.apply(loop))
        .withMessageContaining("contains itself");
  }

  interface Source {
    BufferedReader open();
  }

  @Test
  void refusesResultsThatCanBeReadOnlyOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.wrap(Source.class, () -> null, minute))
        .withMessageContainingAll("Source.open()", "only once");
    assertThatIllegalStateException()
        .isThrownBy(Decorators.supplier(() -> Optional.of(IntStream.of(1)), minute)::get)
        .withMessageContaining("Supplier.get()");
    assertThatThrownBy(
            Decorators.supplier(() -> CompletableFuture.completedFuture(Stream.of(1)), minute).get()
                ::join)
        .hasMessageContaining("only once");
  }

  @Test
  void aResultExpiresAndUsingItDoesNotRenewIt() {
    for (Memoizing memoizing : List.of(minute, minute.withMaxSize(1))) {
      runs.set(0);
      Supplier<Integer> count = Decorators.supplier(runs::incrementAndGet, memoizing);
      assertThat(
              LongStream.of(0, 59, 1, 59)
                  .mapToObj(
                      step -> {
                        seconds.addAndGet(step);
                        return count.get();
                      }))
          .containsExactly(1, 1, 2, 2);
    }
  }

  static class Brief {
    int runs;

    @Memoize(expiryMillis = 1)
    int count() {
      return ++runs;
    }
  }

  @Test
  void theAnnotationExpiresByTheJvmsTimer() {
    Brief brief = Decorators.create(Brief.class);
    assertThat(IntStream.generate(brief::count).filter(count -> count > 1).findFirst()).hasValue(2);
  }

  @Test
  void letsGoOfExpiredResultsThatNobodyAsksFor() {
    Function<Integer, Object> making = Decorators.function(n -> new Object(), minute);
    var first = new WeakReference<>(making.apply(1));
    seconds.set(60);
    making.apply(2);
    for (int i = 0; i < 20 && first.get() != null; i++) {
      System.gc();
    }
    assertThat(first.get()).isNull();
    assertThat(making.apply(2)).isSameAs(making.apply(2));
  }

  @Test
  void callersShareOneRunOfAFutureAndCannotSpoilIt() {
    List<CompletableFuture<String>> started = new ArrayList<>();
    Supplier<CompletableFuture<String>> load =
        Decorators.supplier(
            () -> {
              started.add(0, new CompletableFuture<>());
              return started.get(0);
            },
            minute);
    Stream.generate(load).limit(2).toList().forEach(future -> future.cancel(true));
    assertThat(started).singleElement().matches(Future::isCancelled);

    CompletableFuture<String> retried = load.get().exceptionallyCompose(failure -> load.get());
    started.get(0).completeExceptionally(new IOException());
    assertThat(load.get().cancel(true)).isTrue();
    load.get().complete("forged");
    seconds.set(600);
    started.get(0).complete("real");
    load.get().obtrudeValue("forged");
    assertThat(List.of(retried.join(), load.get().join(), started.size()))
        .containsExactly("real", "real", 3);
    seconds.set(660);
    assertThat(load.get()).isNotDone();
  }

  @Test
  void aPlainFutureIsSharedUntilItHasFailed() {
    Supplier<FutureTask<Integer>> task =
        Decorators.supplier(
            () -> new FutureTask<>(() -> 1 / runs.getAndIncrement()), Interceptors.memoized(5));
    FutureTask<Integer> first = task.get();
    assertThat(task.get()).isSameAs(first);
    first.run();
    FutureTask<Integer> second = task.get();
    second.run();
    assertThat(task.get()).isSameAs(second).isNotSameAs(first);
  }

  static class Square implements Cloneable {
    int side = 2;

    @Memoize
    int area() {
      return side * side;
    }

    Square withSide(int length) throws CloneNotSupportedException {
      Square copy = (Square) super.clone();
      copy.side = length;
      return copy;
    }
  }

  @Test
  void aCloneHasItsOwnResults() throws Exception {
    Square small = Decorators.create(Square.class);
    Square early = small.withSide(3);
    assertThat(
            List.of(early.area(), small.area(), small.withSide(4).area(), early.withSide(5).area()))
        .containsExactly(9, 4, 16, 25);
    small.side = 7;
    Decorators.forget(small.withSide(1));
    assertThat(small.area()).isEqualTo(4);
  }

  static class Graph {
    final CountDownLatch started = new CountDownLatch(2);
    final AtomicInteger runs = new AtomicInteger();
    final ReentrantLock lock = new ReentrantLock();
    boolean visiting;

    @Memoize
    int depth(String node, int salt) throws InterruptedException {
      started.countDown();
      started.await();
      return depth(node.equals("a") ? "b" : "a", salt) + 1;
    }

    @Memoize
    int guarded() {
      boolean again = visiting;
      visiting = true;
      return again ? 0 : guarded() + 1;
    }

    @Memoize
    int locked() {
      runs.incrementAndGet();
      lock.lock();
      lock.unlock();
      return 1;
    }
  }

  private final Graph graph = Decorators.create(Graph.class);

  @Test
  void threadsWhoseKeysNeedEachOtherFailWithTheCycle() throws Exception {
    assertThat(
            Fixtures.inParallel(
                2,
                () ->
                    catchThrowable(() -> graph.depth(runs.incrementAndGet() == 1 ? "a" : "b", 0))))
        .allSatisfy(
            failure ->
                assertThat(failure)
                    .hasMessageContaining("Graph.depth(\"a\", 0) -> Graph.depth(\"b\", 0)"));
  }

  @Test
  void aMethodThatGuardsItsOwnRecursionFinishes() {
    assertThat(List.of(graph.guarded(), graph.guarded())).containsOnly(1);
  }

  @Test
  void aThreadThatHoldsALockWhichTheComputationNeedsDoesNotWait() throws Exception {
    graph.lock.lock();
    FutureTask<Integer> first = Fixtures.startedUntilIdle(graph::locked);
    assertThat(graph.locked()).isEqualTo(1);
    graph.lock.unlock();
    assertThat(first.get()).isEqualTo(1);
  }

  @Test
  void aThreadThatHoldsAnotherLockWaits() throws Exception {
    graph.lock.lock();
    FutureTask<Integer> first = Fixtures.startedUntilIdle(graph::locked);
    FutureTask<Integer> second =
        Fixtures.startedUntilIdle(
            () -> {
              synchronized (graph) {
                return graph.locked();
              }
            });
    graph.lock.unlock();
    assertThat(List.of(first.get(), second.get(), graph.runs.get())).containsOnly(1);
  }

  record Boxed(Integer number, Thread.State state, String name, int count) {}

  record Pair(String getKey, String getValue, int extra) implements Map.Entry<String, String> {
    @Override
    public String setValue(String value) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void tellsRecordsMapsAndArraysApartByAllThatTheyHold() {
    Map<String, Integer> twins = new IdentityHashMap<>(Map.of("a", 1));
    twins.put(new String("a"), 1);
    Map<String, Integer> ignoringCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ignoringCase.put("a", 1);
    List<Object> different =
        List.of(
            new Boxed(1, Thread.State.NEW, "a", 1),
            new Boxed(2, Thread.State.NEW, "a", 1),
            new Pair("a", "b", 1),
            new Pair("a", "b", 2),
            Map.of("a", 1),
            twins,
            ignoringCase,
            "Aa",
            List.of("Aa"),
            List.of("BB"),
            new int[] {0, 31},
            new int[] {1, 0},
            new StringBuffer("Aa"),
            true,
            'c',
            Thread.State.NEW);
    List<Integer> results = different.stream().map(counting).toList();
    assertThat(results)
        .doesNotHaveDuplicates()
        .isEqualTo(different.stream().map(counting).toList());
  }

  static class Monitored {
    final CountDownLatch go = new CountDownLatch(1);
    final Object other = new Object();

    @Memoize
    int needs(boolean own) throws InterruptedException {
      go.await();
      synchronized (own ? this : other) {
        return 1;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aThreadThatHoldsAMonitorWhichTheComputationNeedsDoesNotWait(boolean own) throws Exception {
    Monitored subject = Decorators.create(Monitored.class);
    FutureTask<Integer> first = Fixtures.startedUntilIdle(() -> subject.needs(own));
    synchronized (subject) {
      synchronized (subject.other) {
        subject.go.countDown();
        assertThat(subject.needs(own)).isEqualTo(1);
      }
    }
    assertThat(first.get()).isEqualTo(1);
  }

  static final class OwnFuture extends CompletableFuture<String> {}

  interface Loader {
    OwnFuture load();
  }

  @Test
  void refusesAKindOfFutureThatItCannotHandOutAgain() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.wrap(Loader.class, OwnFuture::new, minute))
        .withMessageContaining("declare CompletableFuture or CompletionStage");
  }
}
