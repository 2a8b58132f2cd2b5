package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.Range;
import com.google.common.collect.TreeRangeSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.LongBuffer;
import java.security.MessageDigest;
import java.sql.Timestamp;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.collections4.multimap.HashSetValuedHashMap;
import org.cookbook4j.oop.SnapshotTest.Node;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.junit.jupiter.api.Test;

class SnapshotOfContainersTest {
  private static <T> List<String> changes(T subject, Consumer<T> edit) {
    Snapshot snapshot = Snapshot.of(subject);
    assertThat(snapshot.changes()).isEmpty();
    edit.accept(subject);
    return snapshot.changes().stream().map(Object::toString).toList();
  }

  /** Asserts that {@code read} is no change and that {@code edit} is one. */
  private static <T> void tellsApart(T subject, Consumer<T> read, Consumer<T> edit) {
    assertThat(changes(subject, read)).as("a read of %s", subject).isEmpty();
    assertThat(changes(subject, edit)).as("an edit of %s", subject).isNotEmpty();
  }

  static class Album extends AbstractList<String> {
    final List<String> songs = new ArrayList<>(List.of("one"));
    final List<String> favourites = new ArrayList<>();
    int count = 1;
    String title = "First";

    @Override
    public boolean add(String song) {
      count++;
      return songs.add(song);
    }

    @Override
    public String get(int index) {
      return songs.get(index);
    }

    @Override
    public int size() {
      return count;
    }
  }

  @Test
  void listsTheItemsAndSettingsOfAContainerButNotItsStorage() {
    assertThat(
            changes(
                new Album(),
                album -> {
                  album.add("two");
                  album.title = "Second";
                }))
        .containsExactly("title: \"First\" -> \"Second\"", "[1]: added \"two\"");
    assertThat(changes(new Album(), album -> album.favourites.add(album.get(0))))
        .containsExactly("favourites[0]: added \"one\"");
    assertThat(changes(new Node(new Album()), node -> node.value = List.of("one"))).isEmpty();
  }

  @Test
  void seesIntoTheContainersOfLibraries() throws Exception {
    assertThat(changes(LinkedListMultimap.create(), map -> map.put("a", 1)))
        .containsExactly("[\"a\"]: added List(1)");
    tellsApart(new HashSetValuedHashMap<>(), map -> map.keys().size(), map -> map.put(1, 2));
    tellsApart(HashBasedTable.create(), table -> table.columnMap().size(), t -> t.put(1, 2, 3));
    tellsApart(HashBiMap.create(Map.of(1, 2)), map -> map.inverse().size(), map -> map.put(1, 3));
    tellsApart(TreeRangeSet.<Integer>create(), s -> s.complement(), s -> s.add(Range.atMost(1)));
    tellsApart(new FastListMultimap<>(), map -> map.keySet(), map -> map.put(1, 2));
    tellsApart(IntArrayList.newListWith(1), IntArrayList::sum, list -> list.set(0, 2));
    ObjectNode json = (ObjectNode) new ObjectMapper().readTree("{\"a\":[1]}");
    tellsApart(json, ObjectNode::toString, node -> node.withArray("a").add(2));
  }

  @Test
  void seesTheStateOfTheJdksObjects() throws Exception {
    tellsApart(new Date(0) {}, Date::toString, date -> date.setTime(1));
    tellsApart(new Timestamp(0), Date::toString, time -> time.setNanos(1));
    tellsApart(new GregorianCalendar(2001, 2, 3), Calendar::getTime, c -> c.setLenient(false));
    tellsApart(new SimpleDateFormat("y"), f -> f.format(new Date(5)), f -> f.applyPattern("M"));
    tellsApart(new DecimalFormat("0"), f -> f.format(1.5), f -> f.setGroupingUsed(true));
    tellsApart(new Random(1), Random::toString, Random::nextInt);
    tellsApart(new ByteArrayOutputStream(), ByteArrayOutputStream::size, out -> out.write(1));
    tellsApart(MessageDigest.getInstance("MD5"), Object::toString, d -> d.update((byte) 1));
    tellsApart(new CompletableFuture<>(), CompletableFuture::isDone, f -> f.complete(null));
    tellsApart(new Exception(), Exception::getStackTrace, e -> e.initCause(new Error()));
    assertThat(changes(LongBuffer.allocate(1).put(1), buffer -> buffer.put(0, 2)))
        .containsExactly("items[0]: 1 -> 2");
    assertThat(
            changes(new AtomicReferenceArray<>(new Node[] {new Node(1)}), a -> a.get(0).value = 2))
        .containsExactly("values[0].value: 1 -> 2");
  }

  private static Set<Node> nodes(int count) {
    Set<Node> nodes = new HashSet<>();
    for (int i = 0; i < count; i++) {
      nodes.add(new Node(new HashSet<>(Set.of(new Node(new StringBuilder().append(i))))));
    }
    return nodes;
  }

  @Test
  void pairsLookalikesInSetsAndMaps() {
    assertThat(changes(new Node(nodes(500)), node -> node.value = nodes(500))).isEmpty();
    assertThat(changes(new Node(nodes(500)), node -> node.value = nodes(501))).hasSize(1);
    Map<Node, Integer> ranks = new HashMap<>(Map.of(new Node(0), 1, new Node(0), 2));
    assertThat(
            changes(
                ranks,
                map -> {
                  map.clear();
                  map.putAll(Map.of(new Node(0), 2, new Node(0), 1));
                }))
        .isEmpty();
  }

  /** A container with no interface, which writes its transient storage itself. */
  static class Stock implements Serializable {
    private transient Object[] slots = new Object[2];
    private transient Collection<Object> view;
    private transient int modCount;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeObject(slots);
    }

    public int size() {
      return slots[0] == null ? 0 : 1;
    }

    public Collection<Object> values() {
      modCount++;
      view =
          new AbstractList<>() {
            @Override
            public Object get(int index) {
              return slots[index];
            }

            @Override
            public int size() {
              return Stock.this.size();
            }
          };
      return view;
    }
  }

  @Test
  void tellsACachedViewFromStorage() {
    tellsApart(new Stock(), Stock::values, stock -> stock.slots[0] = "tea");
  }

  @Test
  void describesWhatWasAddedWithoutItsStorage() {
    assertThat(
            changes(
                new ArrayList<>(),
                list -> list.addAll(List.of(new Album(), Map.of(1, 2), new int[9]))))
        .containsExactly(
            "[0]: added List(\"one\", favourites=List(...), title=\"First\")",
            "[1]: added Map(1=2)",
            "[2]: added int[](0, 0, 0, 0, 0, 0, 0, 0, ...)");
    Supplier<String> lambda = () -> "a";
    assertThat(changes(new Node(lambda), node -> node.value = lambda)).isEmpty();
    assertThat(changes(new Node(new Object()), node -> node.value = new Object())).hasSize(1);
    assertThat(changes(new AbstractMap.SimpleEntry<>("a", 1), entry -> entry.setValue(2)))
        .containsExactly("value: 1 -> 2");
    class Counted extends ThreadLocal<String> {
      int uses;
    }
    tellsApart(new Counted(), Counted::get, local -> local.uses++);
    tellsApart(
        CacheBuilder.newBuilder().build(CacheLoader.from(Object::toString)),
        cache -> cache.getIfPresent(1),
        cache -> cache.getUnchecked(1));
  }

  /** It has the usual names of a container, and is none. */
  public static class Chunk implements Iterable<String> {
    String hash = "aa";
    int modCount;
    int hashCode;
    final List<String> cache = new ArrayList<>();
    transient List<String> scratch = new ArrayList<>();

    public int size() {
      throw new AssertionError("size was called");
    }

    public Map<String, String> asMap() {
      throw new AssertionError("asMap was called");
    }

    @Override
    public Iterator<String> iterator() {
      throw new AssertionError("iterator was called");
    }
  }

  @Test
  void theNameOfAFieldOrMethodSaysNothing() {
    assertThat(
            changes(
                new Chunk(),
                chunk -> {
                  chunk.hash = "bb";
                  chunk.modCount++;
                  chunk.hashCode++;
                  chunk.cache.add("x");
                  chunk.scratch.add("x");
                }))
        .containsExactly(
            "hash: \"aa\" -> \"bb\"",
            "modCount: 0 -> 1",
            "hashCode: 0 -> 1",
            "cache[0]: added \"x\"");
    class Signed extends Album {
      String hash = "aa";
    }
    assertThat(changes(new Signed(), album -> album.hash = "bb"))
        .containsExactly("hash: \"aa\" -> \"bb\"");
  }
}
