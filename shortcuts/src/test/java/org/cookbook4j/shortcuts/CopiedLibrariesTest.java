package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import java.nio.IntBuffer;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.bag.HashBag;
import org.apache.commons.collections4.keyvalue.MultiKey;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.collections4.map.LinkedMap;
import org.apache.commons.collections4.set.ListOrderedSet;
import org.eclipse.collections.api.factory.Bags;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.eclipse.collections.impl.multimap.set.UnifiedSetMultimap;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Containers from outside the JDK, with members whose hash is their identity. */
class CopiedLibrariesTest {
  static class Guest {
    String name;
    Object friends;

    Guest(int number) {
      name = "guest " + number;
    }
  }

  interface Maker extends Function<List<Guest>, Object> {}

  private static Named<Maker> maker(String name, Maker maker) {
    return named(name, maker);
  }

  static Stream<Named<Maker>> mutable() {
    return Stream.of(
        maker("Guava multiset", HashMultiset::create),
        maker("Guava concurrent multiset", ConcurrentHashMultiset::create),
        maker("Guava bimap", guests -> HashBiMap.create(numbered(guests))),
        maker("Commons linked map", guests -> new LinkedMap<>(numbered(guests))),
        maker("Commons LRU map", guests -> new LRUMap<>(numbered(guests))),
        maker("Commons bag", HashBag::new),
        maker("Commons ordered set", ListOrderedSet::listOrderedSet),
        maker("Eclipse set", UnifiedSet::new),
        maker("Eclipse list", FastList::new),
        maker("Eclipse map", guests -> new UnifiedMap<>(numbered(guests))),
        maker("Eclipse bag", guests -> Bags.mutable.ofAll(guests)),
        maker("wrapped set", guests -> Collections.synchronizedSet(new UnifiedSet<>(guests))));
  }

  static Stream<Named<Maker>> all() {
    return Stream.concat(
        mutable(),
        Stream.of(
            maker("Guava immutable set", ImmutableSet::copyOf),
            maker("Guava immutable multiset", ImmutableMultiset::copyOf),
            maker("Guava immutable map", guests -> Maps.toMap(guests, guest -> guest.name)),
            maker("its key set", guests -> Maps.toMap(guests, guest -> guest.name).keySet()),
            maker(
                "Guava inverse",
                guests -> ImmutableBiMap.copyOf(numbered(guests)).inverse().inverse()),
            maker("Eclipse immutable set", guests -> Sets.immutable.ofAll(guests))));
  }

  private static List<Guest> guests(int count) {
    return new ArrayList<>(Stream.iterate(0, n -> n + 1).limit(count).map(Guest::new).toList());
  }

  private static Map<Guest, String> numbered(List<Guest> guests) {
    return Maps.toMap(guests, guest -> guest.name);
  }

  private static Collection<?> members(Object container) {
    return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
  }

  private static void assertHoldsExactly(Object container, List<Guest> guests) {
    assertThat(members(container).size()).isEqualTo(guests.size());
    assertThat(guests).allMatch(members(container)::contains);
  }

  @ParameterizedTest
  @MethodSource("all")
  void aDeepCopyFindsItsMembers(Maker maker) {
    for (int count : new int[] {1, 2, 3, 40}) {
      List<Guest> guests = guests(count);
      Object original = maker.apply(guests);
      var copy = Copies.deep(Map.entry(original, guests));
      assertThat(copy.getKey()).hasSameClassAs(original);
      assertThat(copy.getValue()).doesNotContainAnyElementsOf(guests);
      assertHoldsExactly(copy.getKey(), copy.getValue());
      assertHoldsExactly(original, guests);
      if (original instanceof Set<?>) {
        assertThat(copy.getKey()).hasSameHashCodeAs(new HashSet<>(copy.getValue()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void soDoesOneInACycle(Maker maker) {
    List<Guest> guests = guests(9);
    guests.forEach(guest -> guest.friends = maker.apply(guests));
    List<Guest> copies = Copies.deep(guests);
    copies.forEach(copy -> assertHoldsExactly(copy.friends, copies));
  }

  @ParameterizedTest
  @MethodSource("mutable")
  void aShallowCopyHasStorageOfItsOwn(Maker maker) {
    List<Guest> guests = guests(40);
    Object original = maker.apply(guests);
    Object copy = Copies.shallow(original);
    assertHoldsExactly(copy, guests);
    members(copy).clear();
    assertThat(members(copy)).isEmpty();
    assertHoldsExactly(original, guests);
  }

  @Test
  void keepsBothDirectionsOfABiMap() {
    List<Guest> guests = guests(20);
    var copy = Copies.deep(Map.entry(ImmutableBiMap.copyOf(numbered(guests)).inverse(), guests));
    var mutable = Copies.deep(Map.entry(HashBiMap.create(copy.getKey()), copy.getValue()));
    assertThat(copy.getValue()).allMatch(g -> g.name.equals(copy.getKey().inverse().get(g)));
    assertThat(mutable.getValue()).allMatch(g -> g.name.equals(mutable.getKey().inverse().get(g)));
  }

  @Test
  void keepsTheOrderOfAMultimapAcrossItsKeys() {
    LinkedHashMultimap<Integer, Guest> tables = LinkedHashMultimap.create();
    guests(9).forEach(guest -> tables.put(tables.size() % 2, guest));
    var copy = Copies.deep(Map.entry(tables, tables.get(0)));
    assertThat(copy.getKey().values().stream().map(guest -> guest.name))
        .containsExactlyElementsOf(guests(9).stream().map(guest -> guest.name).toList());
    assertThat(copy.getKey().entries()).allMatch(copy.getKey().entries()::contains);
    copy.getKey().put(0, new Guest(9));
    assertThat(copy.getValue()).hasSize(6);
  }

  @Test
  void theViewsOfARebuiltMultimapFollowIt() {
    LinkedHashMultimap<Integer, Guest> tables = LinkedHashMultimap.create();
    guests(9).forEach(guest -> tables.put(tables.size() % 2, guest));
    var copy =
        Copies.deep(
            Map.entry(
                tables, List.of(tables.keySet(), tables.asMap().entrySet(), tables.values())));

    copy.getKey().put(2, new Guest(9));

    assertThat(copy.getValue().stream().map(Collection::size)).containsExactly(3, 3, 10);
  }

  @Test
  void mendsContainersWithNoInterfaceOfTheJdk() {
    List<Guest> guests = guests(20);
    ObjectIntHashMap<Guest> ages = new ObjectIntHashMap<>();
    UnifiedSetMultimap<Guest, Guest> knows = new UnifiedSetMultimap<>();
    guests.forEach(guest -> ages.put(guest, 7));
    guests.forEach(guest -> knows.put(guest, guests.get(0)));
    var copy = Copies.deep(Map.entry(guests, Map.entry(ages, knows)));
    for (Guest guest : copy.getKey()) {
      assertThat(copy.getValue().getKey().get(guest)).isEqualTo(7);
      assertThat(copy.getValue().getValue().containsKeyAndValue(guest, copy.getKey().get(0)))
          .isTrue();
    }
    Copies.shallow(ages).clear();
    Copies.shallow(knows).clear();
    assertThat(List.of(ages.keySet().size(), knows.keySet().size())).containsOnly(20);
  }

  @Test
  void aShallowCopySharesMembersThatAreContainers() throws Exception {
    ObjectNode node = (ObjectNode) new ObjectMapper().readTree("{\"tags\":[1]}");
    ObjectNode copy = Copies.shallow(node).put("more", 2);
    assertThat(copy.get("tags")).isSameAs(node.get("tags"));
    assertThat(node).hasToString("{\"tags\":[1]}");
    HashBasedTable<String, String, List<Integer>> table = HashBasedTable.create();
    table.put("a", "b", new ArrayList<>());
    var second = Copies.shallow(table);
    second.put("a", "c", List.of());
    assertThat(second.get("a", "b")).isSameAs(table.get("a", "b"));
    assertThat(table.size()).isEqualTo(1);
    IntArrayList numbers = IntArrayList.newListWith(1, 2);
    Copies.shallow(numbers).set(0, 9);
    assertThat(numbers.get(0)).isEqualTo(1);
  }

  static class Chain extends AbstractList<Guest> {
    record Link(Guest guest, Link next) {}

    final Link[] head = new Link[1];
    final AtomicInteger count = new AtomicInteger();
    final Thread owner = Thread.currentThread();
    final Guest host = new Guest(-1);

    @Override
    public boolean add(Guest guest) {
      head[0] = new Link(guest, head[0]);
      return count.incrementAndGet() > 0;
    }

    @Override
    public Guest get(int index) {
      return Stream.iterate(head[0], Link::next).skip(index).findFirst().orElseThrow().guest;
    }

    @Override
    public int size() {
      return count.get();
    }
  }

  @Test
  void aShallowCopyOfOwnContainerSharesItsCollaborators() {
    Chain chain = new Chain();
    chain.addAll(guests(2));
    Chain copy = Copies.shallow(chain);
    copy.add(new Guest(2));
    assertThat(chain).containsExactlyElementsOf(copy.subList(1, 3));
    assertThat(copy.owner).isSameAs(chain.owner);
    assertThat(copy.host).isSameAs(chain.host);
  }

  @Test
  void letsReadResolveRenewAStoredHash() {
    MultiKey<Object> copy = Copies.deep(new MultiKey<>(new Guest(1), "a"));
    assertThat(copy).hasSameHashCodeAs(new MultiKey<>(copy.getKey(0), "a"));
  }

  static class SealedSet extends AbstractSet<Guest> {
    final Guest only;
    final int hash;

    SealedSet(Guest only) {
      this.only = only;
      this.hash = only.hashCode();
    }

    @Override
    public boolean contains(Object other) {
      return other.hashCode() == hash && other == only;
    }

    @Override
    public Iterator<Guest> iterator() {
      return List.of(only).iterator();
    }

    @Override
    public int size() {
      return 1;
    }
  }

  @Test
  void refusesATableThatCannotBeMended() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(Map.of("vips", new SealedSet(new Guest(1)))))
        .withMessageContaining("SealedSet at root[\"vips\"]: its copy cannot find its members");
  }

  /** Keeps its items in each way that a container might. */
  public static class Pantry {
    static class Shelf {
      int top;
    }

    final List<Guest> items = new ArrayList<>();
    final Map.Entry<String, Integer> newest = new AbstractMap.SimpleEntry<>("newest", 0);
    final Shelf shelf = new Shelf();
    final Drawer drawer = new Drawer();
    final BitSet used = new BitSet();
    final IntBuffer weights = IntBuffer.allocate(1);
    final StringBuilder log = new StringBuilder();
    final ReentrantLock lock = new ReentrantLock();
    final Supplier<Integer> counter = this::size;
    final Random dice = new Random();

    public int size() {
      return items.size();
    }

    public List<Guest> values() {
      return items;
    }
  }

  static class Drawer {
    Guest first;
  }

  @Test
  void aShallowCopyTakesAllKindsOfStorageAlong() {
    Pantry pantry = new Pantry();
    pantry.items.addAll(guests(1));
    pantry.drawer.first = pantry.items.get(0);
    Pantry copy = Copies.shallow(pantry);
    for (Function<Pantry, Object> part :
        List.<Function<Pantry, Object>>of(
            p -> p.newest,
            p -> p.shelf,
            p -> p.drawer,
            p -> p.used,
            p -> p.weights,
            p -> p.log,
            p -> p.lock)) {
      assertThat(part.apply(copy)).isNotSameAs(part.apply(pantry));
    }
    assertThat(copy.drawer.first).isSameAs(pantry.drawer.first);
    assertThat(copy.dice).isSameAs(pantry.dice);
    copy.items.clear();
    assertThat(List.of(pantry.counter.get(), copy.counter.get())).containsExactly(1, 0);
  }

  @Test
  void aShallowCopyOfAnExceptionSharesItsCause() {
    Exception original = new Exception("outer", new Error());
    assertThat(Copies.shallow(original))
        .isNotSameAs(original)
        .cause()
        .isSameAs(original.getCause());
  }

  @Test
  void rebuildsAMultisetThatCountsMoreThanItStores() {
    HashMultiset<Guest> votes = HashMultiset.create();
    Guest guest = new Guest(1);
    votes.add(guest, 1_000_000_000);
    HashBag<Guest> bag = new HashBag<>();
    bag.add(guest, 1_000_000_000);
    var copy = Copies.deep(Map.entry(guest, Map.entry(ImmutableMultiset.copyOf(votes), bag)));
    assertThat(copy.getValue().getKey().count(copy.getKey())).isEqualTo(1_000_000_000);
    assertThat(copy.getValue().getValue().getCount(copy.getKey())).isEqualTo(1_000_000_000);
  }

  @Test
  void aSetOfSetsInACycleFindsThemOnceTheyAreMended() {
    List<Guest> guests = guests(5);
    guests.get(0).friends = new HashSet<>(Set.of(ImmutableSet.copyOf(guests)));
    List<Guest> copies = Copies.deep(guests);
    assertThat(((Set<?>) copies.get(0).friends).contains(new HashSet<>(copies))).isTrue();
  }

  static class Slots {
    final Object[] slots = new Object[1];
    int hash;

    public int size() {
      return 1;
    }

    public void clear() {
      slots[0] = null;
    }

    public boolean containsKey(Object key) {
      return key.hashCode() == hash;
    }
  }

  @Test
  void noticesAStaleTableThatListsNothing() {
    Slots table = new Slots();
    table.slots[0] = new Guest(1);
    table.hash = table.slots[0].hashCode();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(table))
        .withMessageContaining("cannot find its members");
  }
}
