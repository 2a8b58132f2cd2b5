package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultiset;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Results that a user could tell apart have different records, and equal results the same one. */
class FrozenValuesTest {
  @TempDir Path folder;

  enum Light {
    RED
  }

  enum Wine {
    RED
  }

  record Box(Object content) {}

  /** Its text leaves a field out, and it remembers its hash. */
  static class Account {
    final String owner;
    final int balance;
    transient int hash;
    transient Object session = new Object();

    Account(String owner, int balance, int hash) {
      this.owner = owner;
      this.balance = balance;
      this.hash = hash;
    }

    @Override
    public String toString() {
      return owner;
    }
  }

  static class Handle {
    final Runnable action = () -> {};
    final String name;

    Handle(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static class Rejected extends Exception {
    final int code;
    final Object source = new Object();

    Rejected(int code) {
      this.code = code;
    }
  }

  static class Tags implements Iterable<String> {
    final List<String> names;
    final transient String cachedText = UUID.randomUUID().toString();

    Tags(String name) {
      names = List.of(name);
    }

    @Override
    public Iterator<String> iterator() {
      return names.iterator();
    }
  }

  static class Counter extends AtomicInteger {
    Counter(int count) {
      super(count);
    }
  }

  /** A queue of another library, which says nothing of its order. */
  static class Line extends AbstractQueue<Integer> {
    final Queue<Integer> items;

    Line(Integer... items) {
      this.items = new ArrayDeque<>(List.of(items));
    }

    @Override
    public Iterator<Integer> iterator() {
      return items.iterator();
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public boolean offer(Integer item) {
      return items.offer(item);
    }

    @Override
    public Integer poll() {
      return items.poll();
    }

    @Override
    public Integer peek() {
      return items.peek();
    }
  }

  private static Object priorities(Comparator<Integer> order) {
    Queue<Integer> queue = new PriorityQueue<>(order);
    queue.addAll(List.of(1, 2));
    return queue;
  }

  private static Object anonymous(int number) {
    return new Cloneable() {
      final int value = number;
    };
  }

  private static Map<String, Integer> linked(String... keys) {
    Map<String, Integer> map = new LinkedHashMap<>();
    Stream.of(keys).forEach(key -> map.put(key, key.hashCode()));
    return map;
  }

  private static Object multimap(int value) {
    HashMultimap<String, Integer> map = HashMultimap.create();
    map.put("a", value);
    return map;
  }

  private static Exception suppressing(String message) {
    Exception outer = new IllegalStateException();
    outer.addSuppressed(new IOException(message));
    return outer;
  }

  private static List<Object> loop(int item) {
    List<Object> list = new ArrayList<>(List.of(item));
    list.add(list);
    return list;
  }

  private static Object bytes(int content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(content);
    return out;
  }

  static Stream<Arguments> differentValues() {
    return Stream.of(
        arguments(1, 1L),
        arguments((byte) 1, (short) 1),
        arguments(0.5, 0.5f),
        arguments(0.0, -0.0),
        arguments(Double.NaN, Double.POSITIVE_INFINITY),
        arguments(1.5, new BigDecimal("1.5")),
        arguments(new BigDecimal("1.5"), new BigDecimal("1.50")),
        arguments('a', "a"),
        arguments("null", null),
        arguments(List.of("\uD800"), List.of("\uD801")),
        arguments(List.of("a\u200Bb\\"), List.of("ab\\")),
        arguments(Light.RED, Wine.RED),
        arguments(List.of(1), Set.of(1)),
        arguments(new int[] {1}, new long[] {1}),
        arguments(new byte[] {1}, new short[] {1}),
        arguments(List.of(Path.of("a, b")), List.of(Path.of("a"), Path.of("b"))),
        arguments(new File("a"), Path.of("a")),
        arguments(
            Collections.unmodifiableMap(linked("a", "b")),
            Collections.unmodifiableMap(linked("b", "a"))),
        arguments(linked("a", "b").values(), linked("b", "a").values()),
        arguments(new TreeMap<>(linked("a", "b")), new TreeMap<>(linked("a", "b")).descendingMap()),
        arguments(ImmutableSet.of(1, 2), ImmutableSet.of(2, 1)),
        arguments(
            LinkedHashMultiset.create(List.of(1, 2)), LinkedHashMultiset.create(List.of(2, 1))),
        arguments(new ArrayDeque<>(List.of(1, 2)), new ArrayDeque<>(List.of(2, 1))),
        arguments(multimap(1), multimap(2)),
        arguments(Map.entry(1, 2), Map.entry(1, 2L)),
        arguments(ByteBuffer.wrap(new byte[] {1, 2}), ByteBuffer.wrap(new byte[] {9, 9})),
        arguments(Pattern.compile("a"), Pattern.compile("a", Pattern.CASE_INSENSITIVE)),
        arguments(new Date(1), new Date(2)),
        arguments(java.sql.Date.valueOf("2021-03-04"), java.sql.Date.valueOf("2021-03-05")),
        arguments(new GregorianCalendar(2021, 2, 4), new GregorianCalendar(2021, 2, 5)),
        arguments(TimeZone.getTimeZone("Europe/Paris"), TimeZone.getTimeZone("Europe/Rome")),
        arguments(Locale.UK, Locale.US),
        arguments(OptionalDouble.empty(), OptionalDouble.of(0)),
        arguments(bytes(0xFE), bytes(0xFF)),
        arguments(new StringBuilder("a"), "a"),
        arguments(new AtomicReference<>(1), new AtomicReference<>(1L)),
        arguments(CompletableFuture.completedFuture(1), CompletableFuture.completedFuture(2)),
        arguments(IntStream.of(1, 3).summaryStatistics(), IntStream.of(2, 2).summaryStatistics()),
        arguments(LongStream.of(1).summaryStatistics(), DoubleStream.of(1).summaryStatistics()),
        arguments(new Box(Optional.of(1)), new Box(Optional.of(1L))));
  }

  static Stream<Arguments> differentObjectsAndStreams() {
    return Stream.of(
        arguments(new Account("Ada", 1, 0), new Account("Ada", 2, 0)),
        arguments(new Handle("a"), new Handle("b")),
        arguments(new Rejected(1), new Rejected(2)),
        arguments(new Error("x", new IOException()), new Error("x", new NullPointerException())),
        arguments(suppressing("a"), suppressing("b")),
        arguments(loop(1), loop(2)),
        arguments(new Tags("a"), new Tags("b")),
        arguments(new Counter(1), new Counter(2)),
        arguments(new Line(1, 2), new Line(2, 1)),
        arguments(anonymous(1), anonymous(2)),
        arguments(priorities(Comparator.naturalOrder()), priorities(Comparator.reverseOrder())),
        arguments(List.of(new Date(0), new java.sql.Date(0)), List.of(new Date(0), new Date(0))),
        arguments(IntStream.range(0, 25), IntStream.range(0, 26)),
        arguments(IntStream.range(0, 30_000), IntStream.range(0, 30_000).map(n -> n % 29_999)),
        arguments(Stream.iterate(0, n -> n + 1), Stream.iterate(0, n -> n < 9_000 ? n + 1 : 0)),
        arguments(Stream.of(1, 1).map(n -> 1 / n), Stream.of(1, 0).map(n -> 1 / n)),
        arguments(List.of(1).iterator(), List.of(1, 2).iterator()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource({"differentValues", "differentObjectsAndStreams"})
  void tellsApart(Object recorded, Object changed) {
    Frozen frozen = frozen("records");
    frozen.check("f", 0, unused -> recorded);
    assertThatThrownBy(() -> frozen.check("f", 0, unused -> changed))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("has changed");
  }

  static Stream<Arguments> equal() {
    return Stream.of(
        arguments(List.of(1, 2), new LinkedList<>(List.of(1, 2))),
        arguments(Set.of("a", "q", "b"), new HashSet<>(List.of("q", "b", "a"))),
        arguments(Map.of("a", 97, "q", 113), new ConcurrentHashMap<>(linked("q", "a"))),
        arguments(
            new PriorityQueue<>(List.of(1, 3, 2)), new PriorityBlockingQueue<>(List.of(1, 2, 3))),
        arguments(new Account("Ada", 1, 0), new Account("Ada", 1, 77)),
        arguments(new Handle("a"), new Handle("a")),
        arguments(new Rejected(1), new Rejected(1)),
        arguments(loop(1), loop(1)),
        arguments(new Tags("a"), new Tags("a")),
        arguments(multimap(1), multimap(1)),
        arguments(
            Stream.iterate("a", text -> text + text), Stream.iterate("a", text -> text.repeat(2))));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("equal")
  void givesOneRecordTo(Object first, Object second) {
    assertThat(recordOf(second, "second")).isEqualTo(recordOf(first, "first"));
  }

  @Test
  void refusesAValueWhoseContentCannotBeHad() {
    Object deep = 0;
    for (int level = 0; level < 300; level++) {
      deep = new Box(deep);
    }
    for (Object value :
        List.of(
            new Object(),
            (Runnable) () -> {},
            Stream.of(new AtomicReference<>(new Object())),
            new CompletableFuture<>(),
            new Box(new Random()),
            deep)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> frozen("records").check("f", 1, unused -> value))
          .withMessageStartingWith("cannot freeze a ");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLongValueHasALineForEachPart() {
    assertThat(recordOf(new Box(Map.of("rows", Collections.nCopies(2, "x".repeat(50)))), "long"))
        .contains(
            """
            | returns Box[
            |   content={
            |     "rows"=[
            |       "%s",
            |       "%<s"
            |     ]
            |   }
            | ]
            """
                .formatted("x".repeat(50)));
  }

  /** Few different leaves, with the format's own punctuation in them, make near misses common. */
  @Test
  void recordsAreEqualExactlyWhenValuesAre() {
    Map<String, Object> valueOfRecord = new HashMap<>();
    Map<Object, String> recordOfValue = new HashMap<>();
    Random shapes = new Random(18);
    for (int round = 0; round < 1_500; round++) {
      Object value = new Box(generate(shapes, 2));
      String record = recordOf(value, "value" + round);
      assertThat(valueOfRecord.computeIfAbsent(record, absent -> value)).isEqualTo(value);
      assertThat(recordOfValue.computeIfAbsent(value, absent -> record)).isEqualTo(record);
    }
    assertThat(valueOfRecord).hasSizeBetween(300, 1_200);
  }

  private static Object generate(Random random, int depth) {
    List<Object> leaves =
        List.of(
            1,
            1L,
            1.0,
            1f,
            BigDecimal.ONE,
            BigInteger.ONE,
            '1',
            "1",
            "1, 1",
            "\", \"",
            "[1]",
            "1=1",
            Path.of("1"),
            Light.RED,
            Wine.RED);
    if (depth == 0 || random.nextInt(4) == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    List<Object> items =
        Stream.generate(() -> generate(random, depth - 1)).limit(random.nextInt(3)).toList();
    Map<Object, Object> map = new HashMap<>(1 + random.nextInt(100));
    items.forEach(item -> map.put(item, items.get(0)));
    return switch (random.nextInt(7)) {
      case 0 -> items;
      case 1 -> new LinkedList<>(items);
      case 2 -> map.keySet();
      case 3 -> Set.copyOf(items);
      case 4 -> map;
      case 5 -> items.stream().findFirst();
      default -> new Box(items);
    };
  }

  private Frozen frozen(String name) {
    return Frozen.in(folder.resolve(name)).recordingMissing();
  }

  private String recordOf(Object value, String name) {
    frozen(name).check("f", 0, unused -> value);
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        arguments(List.of((byte) 1, (short) 2), "[(byte) 1, (short) 2]"),
        arguments(new byte[] {1}, "byte[]{1}"),
        arguments(new short[] {1}, "short[]{1}"),
        arguments(new long[] {1}, "long[]{1}"),
        arguments(new Object[] {1L}, "Object[]{1L}"),
        arguments(new ArrayDeque<>(List.of(1)), "queue[1]"),
        arguments(linked("a").values(), "collection[97]"),
        arguments(List.of(loop(1)), "[[1, <cycle, 1 up>]]"),
        arguments(multimap(1), "asMap{\"a\"=set[1]}"));
  }

  /** Records are stored, so a new spelling would fail every user's tests. */
  @ParameterizedTest(name = "{1}")
  @MethodSource("spellings")
  void keepsTheSpellingOf(Object value, String text) {
    assertThat(recordOf(value, "records")).contains("| returns " + text + "\n");
  }

  @Test
  void anInterruptedCallRecordsNothingAndKeepsTheFlag() {
    assertThatThrownBy(
            () ->
                frozen("records")
                    .check(
                        "f",
                        1,
                        unused -> {
                          throw new InterruptedException();
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }
}
