package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CopiedCollectionsTest {
  /** Mutable, and compared by value. */
  static final class Cell implements Comparable<Cell> {
    final int[] value;

    Cell(int value) {
      this.value = new int[] {value};
    }

    @Override
    public int compareTo(Cell other) {
      return Integer.compare(value[0], other.value[0]);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && compareTo(cell) == 0;
    }

    @Override
    public int hashCode() {
      return value[0] * 7919;
    }
  }

  private static List<Cell> cells() {
    return Stream.of(5, 90, 1, 33, 17, 64, 2).map(Cell::new).toList();
  }

  static Stream<Collection<Cell>> collections() {
    Comparator<Cell> down = Comparator.<Cell>comparingInt(cell -> cell.value[0]).reversed();
    Stream<Collection<Cell>> mutable =
        Stream.of(
            new ArrayList<>(),
            new LinkedList<>(),
            new ArrayDeque<>(),
            new Vector<>(),
            new Stack<>(),
            new HashSet<>(),
            new HashSet<>(4096),
            new LinkedHashSet<>(),
            new TreeSet<>(),
            new TreeSet<>(down),
            new PriorityQueue<>(down),
            new PriorityBlockingQueue<>(3, down),
            new ConcurrentSkipListSet<>(down),
            new CopyOnWriteArrayList<>(),
            new CopyOnWriteArraySet<>(),
            new ConcurrentLinkedQueue<>(),
            new ConcurrentLinkedDeque<>(),
            new LinkedBlockingQueue<>(9),
            new LinkedBlockingDeque<>(),
            new ArrayBlockingQueue<>(9, true),
            new LinkedTransferQueue<>(),
            ConcurrentHashMap.newKeySet(),
            Collections.newSetFromMap(new LinkedHashMap<>()),
            Collections.synchronizedList(new ArrayList<>()),
            Collections.checkedSet(new TreeSet<>(), Cell.class),
            Collections.asLifoQueue(new ArrayDeque<>()),
            new ArrayList<>() {},
            new LinkedList<>() {},
            new Stack<>() {},
            new ArrayDeque<>() {},
            new HashSet<>() {},
            new LinkedHashSet<>() {},
            new TreeSet<>(down) {},
            new PriorityQueue<>(down) {},
            new CopyOnWriteArrayList<>() {},
            new LinkedBlockingQueue<>(9) {},
            new ArrayBlockingQueue<>(9) {});
    return Stream.concat(
        mutable.peek(collection -> collection.addAll(cells())),
        Stream.of(
            cells(),
            List.copyOf(cells()),
            List.of(new Cell(1)),
            Set.copyOf(cells()),
            Set.of(new Cell(1), new Cell(2)),
            Arrays.asList(new Cell(1)),
            Collections.singleton(new Cell(1)),
            Collections.nCopies(3, new Cell(1)),
            Collections.unmodifiableList(cells()),
            Collections.unmodifiableNavigableSet(new TreeSet<>(cells())),
            Collections.unmodifiableCollection(new ArrayDeque<>(cells())),
            ImmutableList.copyOf(cells()),
            Collections.unmodifiableList(ImmutableList.copyOf(cells()))));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void collections(Collection<Cell> original) {
    Collection<Cell> copy = Copies.deep(original);
    assertThat(copy).hasSameClassAs(original).containsExactlyElementsOf(original);
    assertThat(copy.containsAll(original)).isTrue();
    assertThat(copy).noneMatch(cell -> original.stream().anyMatch(old -> old.value == cell.value));
    assertThat(outcomeOfAdding(copy)).isEqualTo(outcomeOfAdding(original));
  }

  private static Object outcomeOfAdding(Collection<Cell> collection) {
    try {
      Stream.of(40, 41, 42).map(Cell::new).forEach(collection::add);
      return new ArrayList<>(collection);
    } catch (UnsupportedOperationException | IllegalStateException refused) {
      return refused.getClass();
    }
  }

  static Stream<Map<Cell, Cell>> maps() {
    Map<Cell, Cell> content = new LinkedHashMap<>();
    cells().forEach(cell -> content.put(cell, cell));
    Stream<Map<Cell, Cell>> mutable =
        Stream.of(
            new HashMap<>(),
            new HashMap<>(4096),
            new LinkedHashMap<>(),
            new TreeMap<>(Comparator.reverseOrder()),
            new ConcurrentHashMap<>(),
            new ConcurrentHashMap<>(999),
            new Hashtable<>(3),
            new Hashtable<>() {},
            new ConcurrentSkipListMap<>(),
            Collections.synchronizedMap(new TreeMap<>()),
            new HashMap<>() {},
            new TreeMap<>() {},
            new ConcurrentHashMap<>() {},
            new LinkedHashMap<>() {});
    return Stream.concat(
        mutable.peek(map -> map.putAll(content)),
        Stream.of(
            Map.copyOf(content),
            Collections.unmodifiableMap(content),
            ImmutableMap.copyOf(content),
            new TreeMap<>(content).headMap(new Cell(40)),
            new TreeMap<>(content).descendingMap()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void maps(Map<Cell, Cell> original) {
    Map<Cell, Cell> copy = Copies.deep(original);
    assertThat(copy).hasSameClassAs(original).isEqualTo(original);
    assertThat(copy.keySet()).containsExactlyElementsOf(original.keySet());
    copy.forEach((key, value) -> assertThat(key).isSameAs(value).isNotSameAs(original.get(key)));
  }

  @Test
  void keepsKeyTypesDefaultsAndIdentity() {
    for (EnumMap<DayOfWeek, Integer> empty :
        List.of(
            new EnumMap<DayOfWeek, Integer>(DayOfWeek.class),
            new EnumMap<DayOfWeek, Integer>(DayOfWeek.class) {})) {
      EnumMap<DayOfWeek, Integer> copy = Copies.deep(empty);
      copy.put(DayOfWeek.FRIDAY, 1);
      assertThat(Copies.deep(copy)).containsEntry(DayOfWeek.FRIDAY, 1);
      assertThat(empty).isEmpty();
    }
    Properties defaults = new Properties();
    defaults.setProperty("a", "1");
    Properties properties = Copies.deep(new Properties(defaults));
    defaults.clear();
    assertThat(properties.getProperty("a")).isEqualTo("1");
    Map<Cell, Integer> byIdentity = new IdentityHashMap<>();
    byIdentity.put(new Cell(1), 1);
    byIdentity.put(new Cell(1), 2);
    assertThat(Copies.deep(byIdentity).values()).containsExactlyInAnyOrder(1, 2);
    assertThat(Copies.deep(Stream.of(new Cell(1)).toList()).contains(null)).isFalse();
  }

  static final class Recent extends LinkedHashMap<String, Integer> {
    final AtomicInteger limit = new AtomicInteger(2);
    int puts;

    Recent() {
      super(4, 0.75f, true);
    }

    @Override
    public Integer put(String key, Integer value) {
      puts++;
      return super.put(key, value + 1);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > limit.get();
    }
  }

  @Test
  void aSubclassKeepsAccessOrderAndItsOverridesDoNotRunAgain() {
    Recent original = new Recent();
    original.put("a", 0);
    original.put("b", 0);
    Recent copy = Copies.deep(original);
    assertThat(copy.puts).isEqualTo(2);
    copy.get("a");
    copy.put("c", 0);
    assertThat(copy).hasToString("{a=1, c=1}");
    assertThat(original).hasToString("{a=1, b=1}");
  }

  @Test
  void aWrapperViewsTheCopyOfItsCollection() {
    List<String> items = new ArrayList<>();
    List<List<String>> copy = Copies.deep(List.of(Collections.unmodifiableList(items), items));
    copy.get(1).add("new");
    assertThat(copy.get(0)).containsExactly("new");
    assertThat(items).isEmpty();
  }

  @Test
  void aViewBecomesACollectionOfItsOwn() {
    Map<Cell, Cell> map = new TreeMap<>(Map.of(new Cell(1), new Cell(2)));
    for (Collection<?> view :
        List.of(
            map.keySet(), map.values(), map.entrySet(), new ArrayList<>(cells()).subList(1, 3))) {
      assertThat(Copies.deep(view).toArray()).isEqualTo(view.toArray());
      Copies.deep(view).clear();
      assertThat(view).isNotEmpty();
    }
  }

  @Test
  void keysThatHaveBecomeEqualAreAnError() {
    Set<Cell> set = new HashSet<>(cells());
    set.forEach(cell -> cell.value[0] = 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(set))
        .withMessageContaining("kept 1 of 7");
  }
}
