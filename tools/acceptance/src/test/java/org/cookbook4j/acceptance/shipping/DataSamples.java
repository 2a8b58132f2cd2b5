package org.cookbook4j.acceptance.shipping;

import java.lang.reflect.Proxy;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.Bag;
import org.cookbook4j.algorithms.Binary;
import org.cookbook4j.algorithms.BoundedMap;
import org.cookbook4j.algorithms.ConvexHull;
import org.cookbook4j.algorithms.ExactSum;
import org.cookbook4j.algorithms.FloatFormat;
import org.cookbook4j.algorithms.Measurement;
import org.cookbook4j.algorithms.Memo;
import org.cookbook4j.algorithms.Point;
import org.cookbook4j.algorithms.Radix;
import org.cookbook4j.algorithms.Rational;
import org.cookbook4j.debugging.Interval;
import org.cookbook4j.decorators.Decorators;
import org.cookbook4j.decorators.FallingBack;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.Memoizing;
import org.cookbook4j.decorators.Retrying;
import org.cookbook4j.decorators.TimeLimit;
import org.cookbook4j.decorators.TransientSql;
import org.cookbook4j.iterators.ColumnIndex;
import org.cookbook4j.iterators.Combinatorics;
import org.cookbook4j.iterators.QueryRow;
import org.cookbook4j.iterators.SqlQuery;
import org.cookbook4j.iterators.Windows;
import org.cookbook4j.oop.ChainMap;
import org.cookbook4j.oop.FixedKeyMap;
import org.cookbook4j.oop.NamedArguments;
import org.cookbook4j.oop.RingBuffer;
import org.cookbook4j.oop.Snapshot;
import org.cookbook4j.oop.Temperature;
import org.cookbook4j.shortcuts.BraceFormat;
import org.cookbook4j.shortcuts.Catching;
import org.cookbook4j.shortcuts.Copier;
import org.cookbook4j.shortcuts.Items;
import org.cookbook4j.shortcuts.ListMultiMap;
import org.cookbook4j.shortcuts.Pretty;
import org.cookbook4j.shortcuts.SetMultiMap;
import org.cookbook4j.shortcuts.Slice;
import org.cookbook4j.shortcuts.WeightedChoice;
import org.cookbook4j.sorting.Bisect;
import org.cookbook4j.sorting.IndexedList;
import org.cookbook4j.sorting.KeyOrder;
import org.cookbook4j.sorting.NameIndex;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.sorting.RankedMap;
import org.cookbook4j.sorting.SortedList;
import org.cookbook4j.sorting.StablePriorityQueue;
import org.cookbook4j.sorting.Subsequence;
import org.cookbook4j.sorting.TopK;

/** Samples of the chapters that work on collections, numbers and calls. */
final class DataSamples {
  private DataSamples() {}

  static List<Sample<?>> shortcuts() {
    return List.of(
        Sample.of(() -> BraceFormat.of("{:>8,.1f} {}"), it -> it.format(1234.56, "kg")),
        Sample.of(
            () -> Catching.of(NumberFormatException.class),
            it -> it.orElse(7, () -> Integer.parseInt("x"))),
        Sample.of(() -> Copier.standard().sharing(ArrayList.class), it -> sharesLists(it)),
        Sample.of(
            () ->
                Stream.of("a", "a").collect(ListMultiMap.toMultiMap(String::length, word -> word)),
            it -> it.put(1, "a") + " " + it),
        Sample.of(
            () -> Stream.of("a", "a").collect(SetMultiMap.toMultiMap(String::length, word -> word)),
            it -> it.put(1, "a") + " " + it),
        Sample.of(() -> new Items.Numbered<>(3, "fig"), it -> it),
        Sample.of(
            () -> Pretty.standard().withMaxItems(2).withWidth(6),
            it -> it.format(List.of(10, 20, 30))),
        Sample.of(() -> Slice.of(1, -1).withStep(2), it -> it.apply("abcdefg")),
        Sample.of(
            () -> WeightedChoice.of(List.of("x", "y"), 5, 2),
            it -> it.picks(new Random(3)).limit(20).toList()),
        Sample.of(() -> Interval.relative(100, 0.25), it -> it));
  }

  static List<Sample<?>> sorting() {
    return List.of(
        Sample.of(() -> new Bisect.Range(2, 5), it -> it),
        Sample.of(() -> IndexedList.of(List.of("a", "b")), it -> it.indexOf("b")),
        Sample.of(
            () -> KeyOrder.collating(Locale.forLanguageTag("sv")).reversed(),
            it -> it.sorted(List.of("ö", "z", "a"))),
        Sample.of(
            () -> KeyOrder.ignoringCase().then(NaturalOrder.ofAlphabet(Locale.GERMAN)),
            it -> it.sorted(List.of("B", "b", "a"))),
        Sample.of(
            () -> NameIndex.of(Locale.forLanguageTag("da")),
            it -> it.group(List.of("Ib Ørsted", "Bo Zahle"))),
        Sample.of(
            () -> NaturalOrder.standard().signed().decimal(),
            it -> it.sorted(List.of("1.5", "-2", "1.25"))),
        Sample.of(
            () -> filled(RankedMap.<String, Integer>highestFirst()),
            it -> it.put("c", 9) + " " + it.keyAt(0)),
        Sample.of(
            () -> filled(SortedList.withOrder(Comparator.<Integer>reverseOrder())),
            it -> it.add(4) + " " + it),
        Sample.of(
            () -> filled(StablePriorityQueue.withOrder(Comparator.<Integer>reverseOrder())),
            it -> it.poll()),
        Sample.of(() -> StablePriorityQueue.<String>create().insert("fig"), it -> it.item()),
        Sample.of(
            () -> Subsequence.of(List.of("a", "a")), it -> it.findIn(List.of("a", "a", "a")).sum()),
        Sample.of(() -> topTwo(), it -> it.merge(topTwo()).toList()));
  }

  static List<Sample<?>> oopAndAlgorithms() {
    return List.of(
        Sample.of(
            () -> ChainMap.of(new TreeMap<>(Map.of("a", 1)), Map.of("b", 2)), it -> it.layers()),
        Sample.of(
            () -> filled(FixedKeyMap.<String, Integer>of(List.of("a", "b", "c"))),
            it -> it + " " + it.allowedKeys()),
        Sample.of(() -> filled(RingBuffer.<Integer>withCapacity(2)), it -> it.add(4) + " " + it),
        Sample.of(() -> Temperature.fahrenheit(50), it -> it.to(Temperature.Scale.CELSIUS)),
        Sample.of(
            () -> filled(Bag.<Integer>create()), it -> it.merge(Bag.of(List.of(5))).mostCommon(1)),
        Sample.of(() -> Binary.ofWidth(6).withGroups(3, " "), it -> it.format(-2)),
        Sample.of(() -> triangle(), it -> it.vertices()),
        Sample.of(() -> triangle().diameter().orElseThrow(), it -> it),
        Sample.of(() -> ExactSum.create().addAll(1e30, 0.5), it -> it.add(-1e30).doubleValue()),
        Sample.of(
            () -> FloatFormat.of(10, 3).withRounding(RoundingMode.UP), it -> it.parse("1.231")),
        Sample.of(() -> FloatFormat.of(10, 3).valueOf(2), it -> it.sqrt()),
        Sample.of(
            () -> filled(BoundedMap.<String, Integer>lru(2)),
            it -> it.get("a") + " " + it.put("c", 3) + " " + it),
        Sample.of(() -> Measurement.of(3, 0.5).times(2), it -> it.plus(it).uncertainty()),
        Sample.of(() -> new Memo.Statistics(3, 2, 1), it -> it),
        Sample.of(() -> new Memoizing.Statistics(3, 2, 1), it -> it),
        Sample.of(TransientSql::new, it -> it.test(new SQLException("conflict", "40001"))),
        Sample.of(
            () -> NamedArguments.of(Point.class).withDefaults(Map.of("y", 2.0)),
            it -> it.create(Map.of("x", 1.0))),
        Sample.of(
            () -> new Snapshot.Change("name", Optional.empty(), Optional.of("Ada")), it -> it),
        Sample.of(() -> new Point(1, 2), it -> it),
        Sample.of(() -> Radix.withAlphabet("xyz"), it -> it.format(11) + it.parseLong("zy")),
        Sample.of(() -> Rational.of(-6, 8), it -> it));
  }

  static List<Sample<?>> iteratorsAndDecorators() {
    return List.of(
        Sample.of(() -> ColumnIndex.of(List.of("Id", "Town")), it -> it.positionOf("TOWN")),
        Sample.of(() -> row(), it -> it.get("TOWN")),
        Sample.of(
            () -> SqlQuery.of("select ?").withParameters("fig", 2).withFetchSize(9),
            it -> boundBy(it)),
        Sample.of(
            () -> Windows.ofSize(2).withStep(3).keepingTail(),
            it -> it.apply(List.of(1, 2, 3, 4)).toList()),
        Sample.of(() -> Windows.ofSize(3).withPadding("-"), it -> it.apply(List.of("a")).toList()),
        Sample.of(() -> Windows.sliding(Stream.of(1, 2, 3), 2).toList().get(1), it -> it),
        Sample.of(() -> Combinatorics.nthPermutation(List.of("a", "b", "c"), 3, 4), it -> it),
        Sample.of(() -> FallingBack.to("spare"), it -> outcomeAndCalls(it)),
        Sample.of(
            () -> Memoizing.standard().withMaxSize(1).withExpiry(Duration.ofDays(1)),
            it -> callsForKeys(it)),
        Sample.of(
            () ->
                Retrying.ofAttempts(4)
                    .withDelay(Duration.ZERO)
                    .withJitter(0.5)
                    .on(IllegalStateException.class),
            it -> outcomeAndCalls(it)),
        Sample.of(() -> TimeLimit.of(Duration.ofDays(1)), it -> it + outcomeAndCalls(it)));
  }

  private static <C extends Collection<Integer>> C filled(C items) {
    items.addAll(List.of(5, 3, 8));
    return items;
  }

  private static <M extends Map<String, Integer>> M filled(M map) {
    map.put("a", 1);
    map.put("b", 2);
    return map;
  }

  private static TopK<String> topTwo() {
    TopK<String> top = TopK.largest(2, NaturalOrder.standard());
    top.addAll(List.of("p2", "p10", "p9"));
    return top;
  }

  private static ConvexHull triangle() {
    return ConvexHull.of(new double[] {0, 9, 1, 2}, new double[] {0, 0, 5, 1});
  }

  private static boolean sharesLists(Copier copier) {
    List<String> list = new ArrayList<>();
    return copier.deep(new Object[] {list})[0] == list;
  }

  private static QueryRow row() throws Exception {
    return ColumnIndex.of(List.of("Town")).read(driver(ResultSet.class, new ArrayList<>()));
  }

  private static List<String> boundBy(SqlQuery query) {
    List<String> calls = new ArrayList<>();
    query.stream(driver(Connection.class, calls), row -> 1).forEach(row -> {});
    return calls;
  }

  /** Returns a JDBC object that notes its calls. Spark's class path has no database. */
  private static <T> T driver(Class<T> type, List<String> calls) {
    return type.cast(
        Proxy.newProxyInstance(
            DataSamples.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              calls.add(method.getName() + Arrays.toString(arguments));
              Class<?> result = method.getReturnType();
              return result.isInterface()
                  ? driver(result, calls)
                  : result == boolean.class ? false : "Oslo";
            }));
  }

  private static String outcomeAndCalls(Interceptor policy) {
    AtomicInteger calls = new AtomicInteger();
    Supplier<String> failing =
        () -> {
          throw new IllegalStateException("call " + calls.incrementAndGet());
        };
    try {
      return Decorators.supplier(failing, policy).get();
    } catch (IllegalStateException failure) {
      return failure.getMessage();
    }
  }

  private static List<Integer> callsForKeys(Interceptor memo) {
    AtomicInteger calls = new AtomicInteger();
    return Stream.of("a", "a", "b", "a")
        .map(Decorators.function((String key) -> calls.incrementAndGet(), memo))
        .toList();
  }
}
