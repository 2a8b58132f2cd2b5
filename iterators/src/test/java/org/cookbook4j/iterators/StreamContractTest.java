package org.cookbook4j.iterators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises of the package, checked for every operation that turns streams into a stream. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamContractTest {
  private static final Comparator<Integer> ORDER = Comparator.naturalOrder();
  private static final int LENGTH = 3000;

  /** Three results need exactly {@code pulls} items, and may take {@code ahead} more. */
  record Operation(String name, int pulls, int ahead, Function<Probe, Stream<?>> make) {
    Stream<Object> on(Probe probe) {
      @SuppressWarnings("unchecked")
      Stream<Object> results = (Stream<Object>) make.apply(probe);
      return results;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Operation op(String name, int pulls, Function<Probe, Stream<?>> make) {
    return new Operation(name, pulls, 0, make);
  }

  private static List<Stream<Integer>> three(Probe probe) {
    return List.of(probe.source(), probe.source(), probe.source());
  }

  private static <T> Stream<T> secondOfTwo(List<Stream<T>> streams) {
    streams.get(0).close();
    return streams.get(1);
  }

  private static <T> Stream<T> secondOf(Zip.Unzipped<T, T> streams) {
    return secondOfTwo(List.of(streams.first(), streams.second()));
  }

  static Stream<Operation> operations() {
    return Stream.of(
        op("sliding", 6, p -> Windows.sliding(p.source(), 4)),
        op("batches", 21, p -> Windows.batches(p.source(), 7)),
        op("by weight", 7, p -> Windows.batchesByWeight(p.source(), 5, i -> 2)),
        op("by weight and size", 10, p -> Windows.batchesByWeight(p.source(), 99, 3, i -> 1)),
        op("intersperse", 2, p -> Zip.intersperse(p.source(), -1)),
        op("unzip", 3, p -> secondOf(Zip.unzip(p.source(), i -> i, i -> -i))),
        op(
            "unzip rows",
            3,
            p -> secondOfTwo(Zip.<Integer>unzip(p.source().map(i -> List.of(i, -i)), 2))),
        op("duplicates", 6, p -> Sequences.duplicates(p.source().map(i -> i / 2))),
        op("duplicate keys", 8, p -> Sequences.duplicates(p.source(), i -> i / 3)),
        op("gaps", 12, p -> Windows.ofSize(2).withStep(5).apply(p.source())),
        op("padded", 11, p -> Windows.ofSize(5).withStep(3).withPadding(-1).apply(p.source())),
        op("merge", 5, p -> Merge.sorted(three(p), ORDER)),
        op("checked merge", 5, p -> Merge.checked(three(p), ORDER)),
        op("shortest pairs", 6, p -> Zip.shortest(p.source(), p.source(), Integer::sum)),
        op("longest pairs", 6, p -> Zip.longest(p.source(), p.source(), 0, 0, Integer::sum)),
        op("strict pairs", 6, p -> Zip.strict(p.source(), p.source(), Integer::sum)),
        op("shortest", 9, p -> Zip.shortest(three(p))),
        op("longest", 9, p -> Zip.longest(three(p), -1)),
        op("strict", 9, p -> Zip.strict(three(p))),
        op("interleave", 3, p -> Zip.interleave(three(p))),
        op("product", 4, p -> CrossProduct.of(List.of(p.source(), p.source().limit(2)))),
        op("product pairs", 4, p -> CrossProduct.of(p.source(), p.source().limit(2), List::of)),
        op("groups", 7, p -> Groups.adjacent(p.source(), i -> i / 2)),
        op(
            "split at",
            9,
            p -> Groups.splitAt(p.source(), i -> i % 3 == 2).filter(group -> !group.isEmpty())),
        op("split before", 10, p -> Groups.splitBefore(p.source(), i -> i % 3 == 0)),
        op("split after", 9, p -> Groups.splitAfter(p.source(), i -> i % 3 == 2)),
        op("split when", 10, p -> Groups.splitWhen(p.source(), (a, b) -> a % 3 > b % 3)),
        op("totals", 3, p -> Groups.runningTotals(p.source(), Integer::sum)),
        op("totals from", 3, p -> Groups.runningTotals(p.source(), 5L, (sum, i) -> sum + i)),
        op("paragraphs", 9, p -> Lines.paragraphs(p.source().map(i -> i % 3 == 2 ? "" : "x" + i))),
        op(
            "continued",
            6,
            p -> Lines.joinContinued(p.source().map(i -> i % 2 == 0 ? i + "\\" : "x"))),
        op("text", 3, p -> Lines.fromText(p.source().map(i -> i + "\r"))),
        op(
            "bytes",
            3,
            p -> Lines.fromBytes(p.source().map(i -> (i + "\n").getBytes(UTF_8)), UTF_8)),
        op("tee", 3, p -> secondOfTwo(Tee.of(p.source(), 2))),
        op("deal", 6, p -> secondOfTwo(Deal.toStreams(p.source(), 2))),
        op("rest", 3, p -> Unpack.first(p.source(), 0).rest()),
        op("lookahead", 3, p -> Lookahead.of(p.source()).stream()),
        op("iterator", 3, p -> Sequences.stream(Lookahead.of(p.source()))),
        new Operation("prefetch", 3, 8, p -> Prefetch.of(p.source(), 8)));
  }

  @ParameterizedTest
  @MethodSource("operations")
  void pullsNothingUntilAsked(Operation operation) {
    Probe probe = Probe.endless();
    try (Stream<Object> results = operation.on(probe)) {
      Spliterator<Object> spliterator = results.spliterator();
      spliterator.characteristics();
      spliterator.estimateSize();
    }
    assertThat(probe.pulls).hasValue(0);
  }

  @ParameterizedTest
  @MethodSource("operations")
  void pullsNoMoreThanItNeedsFromEndlessSources(Operation operation) {
    List<Function<Stream<Object>, List<Object>>> readers =
        List.of(
            s -> s.limit(3).toList(),
            s -> Probe.pull(s, 3),
            s -> s.parallel().limit(3).skip(1).toList());
    for (Function<Stream<Object>, List<Object>> reader : readers) {
      for (Probe probe : List.of(Probe.endless(), Probe.endless().parallel())) {
        try (Stream<Object> results = operation.on(probe)) {
          assertThat(reader.apply(results)).isNotEmpty();
        }
        assertThat(probe.pulls)
            .hasValueBetween(operation.pulls(), operation.pulls() + operation.ahead());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("operations")
  void closesEachSourceOnce(Operation operation) {
    for (int read : new int[] {0, 2, Integer.MAX_VALUE}) {
      Probe probe = Probe.ofLength(50);
      Stream<Object> results = operation.on(probe);
      Probe.pull(results, read);
      assertThat(probe.closes).allMatch(count -> count.get() == 0);
      results.close();
      results.close();
      assertThat(probe.closes).isNotEmpty().allMatch(count -> count.get() == 1);
    }
  }

  @ParameterizedTest
  @MethodSource("operations")
  void givesTheSameHoweverItIsRead(Operation operation) {
    List<Object> expected = operation.on(Probe.ofLength(LENGTH)).toList();
    assertThat(expected).hasSizeGreaterThan(400);
    assertThat(Probe.pullAll(operation.on(Probe.ofLength(LENGTH)))).isEqualTo(expected);
    assertThat(operation.on(Probe.ofLength(LENGTH)).parallel().toList()).isEqualTo(expected);
    assertThat(operation.on(Probe.ofLength(LENGTH).parallel()).toList()).isEqualTo(expected);
    assertThat(operation.on(Probe.ofLength(LENGTH)).parallel().skip(300).limit(100).toList())
        .isEqualTo(expected.subList(300, 400));
    assertThat(operation.on(Probe.ofLength(0)).toList()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("operations")
  void hasTrueCharacteristics(Operation operation) {
    SpliteratorChecks.check(() -> operation.on(Probe.ofLength(LENGTH)));
  }

  @ParameterizedTest
  @MethodSource("operations")
  void passesOnTheFailureOfASource(Operation operation) {
    RuntimeException failure = new IllegalStateException("disk on fire");
    assertThatThrownBy(() -> operation.on(Probe.failingAt(30, failure)).toList()).isSameAs(failure);
    assertThatThrownBy(() -> Probe.pullAll(operation.on(Probe.failingAt(0, failure))))
        .isSameAs(failure);
  }

  static Stream<Function<Stream<Integer>, Object>> questions() {
    return Stream.of(
        source -> Deal.divide(source, 2),
        Unpack::one,
        Unpack::atMostOne,
        source -> Sequences.isSorted(source, ORDER),
        source -> Sequences.isStrictlySorted(source, ORDER));
  }

  @ParameterizedTest
  @MethodSource("questions")
  void anAnswerClosesItsSourceAlsoWhenThatFails(Function<Stream<Integer>, Object> question) {
    Probe sound = Probe.ofLength(1);
    question.apply(sound.source());
    RuntimeException failure = new IllegalStateException("disk on fire");
    Probe failing = Probe.failingAt(1, failure);
    assertThatThrownBy(() -> question.apply(failing.source())).isSameAs(failure);
    assertThat(List.of(sound.closes.get(0), failing.closes.get(0))).allMatch(n -> n.get() == 1);
  }

  static Stream<Supplier<Stream<?>>> generators() {
    List<Integer> six = Probe.range(6);
    return Stream.of(
        () -> Combinatorics.permutations(six),
        () -> Combinatorics.permutations(six, 3),
        () -> Combinatorics.combinations(six, 3),
        () -> Combinatorics.combinationsWithReplacement(six, 4),
        () -> Combinatorics.selections(six, 3),
        () -> Combinatorics.powerSet(six),
        () -> CrossProduct.ofCollections(List.of(six, List.of(7), six)),
        () -> IntegerPartitions.of(12),
        () -> Ranges.of(0, 9, 0.1).boxed(),
        () -> Ranges.evenlySpaced(0, 9, 50).boxed(),
        () ->
            Sequences.unfold(9, n -> n == 0 ? Optional.empty() : Optional.of(Map.entry(n, n - 1))),
        () -> Sequences.until(9, new AtomicInteger()::getAndIncrement),
        () -> QueueReader.until(new LinkedBlockingQueue<>(six), 5).batches(2, Duration.ofDays(1)),
        () -> QueueReader.until(new LinkedBlockingQueue<>(six), 4).stream());
  }

  @ParameterizedTest
  @MethodSource("generators")
  void generatorsKeepTheContractToo(Supplier<Stream<?>> generator) {
    SpliteratorChecks.check(generator);
    assertThat(generator.get().parallel().toArray())
        .isNotEmpty()
        .isEqualTo(generator.get().toArray());
  }
}
