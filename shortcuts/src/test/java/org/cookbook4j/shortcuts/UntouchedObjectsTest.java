package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import com.google.common.collect.Multimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cookbook4j.shortcuts.CopiedLibrariesTest.Guest;
import org.junit.jupiter.api.Test;

/** A method is never called for its name, on an original or on its copy. */
class UntouchedObjectsTest {
  private static final List<String> CALLS = new ArrayList<>();

  public static class Inbox implements Iterable<Guest> {
    final Deque<Guest> waiting = new ArrayDeque<>(List.of(new Guest(1), new Guest(2)));
    final Object[] recent = {waiting.peek(), null};
    final Map<String, List<List<Guest>>> pages =
        new HashMap<>(Map.of("a", new ArrayList<>(List.of(new ArrayList<>()))));

    private <T> T drained(String method) {
      CALLS.add(method);
      waiting.clear();
      return null;
    }

    public Integer size() {
      return drained("size");
    }

    public List<Guest> values() {
      return drained("values");
    }

    public Set<Guest> keySet() {
      return drained("keySet");
    }

    public List<Guest> entries() {
      return drained("entries");
    }

    public Map<Guest, Guest> asMap() {
      return drained("asMap");
    }

    public Boolean contains(Object guest) {
      return drained("contains");
    }

    public void clear() {
      drained("clear");
    }

    @Override
    public Iterator<Guest> iterator() {
      return drained("iterator");
    }
  }

  @Test
  void copiesAndShowsAContainerByItsFieldsAlone() {
    Inbox inbox = new Inbox();
    Inbox shallow = Copies.shallow(inbox);
    assertThat(shallow.waiting).isNotSameAs(inbox.waiting).containsExactlyElementsOf(inbox.waiting);
    assertThat(shallow.recent).isNotSameAs(inbox.recent).containsExactly(inbox.recent);
    assertThat(shallow.pages.get("a").get(0)).isNotSameAs(inbox.pages.get("a").get(0));
    assertThat(Copies.deep(inbox).waiting).hasSize(2).doesNotContainAnyElementsOf(inbox.waiting);
    assertThat(Pretty.standard().format(inbox)).contains("waiting=[", "guest 2");
    assertThat(inbox.waiting).hasSize(2);
    assertThat(CALLS).isEmpty();
  }

  /** A hash table with chains, and no interface. */
  public static class Chains<K, V> {
    static class Link<K, V> {
      int hash;
      K key;
      V value;
      Link<K, V> next;
    }

    Link<K, V> first;

    Chains<K, V> with(K key, V value) {
      Link<K, V> link = new Link<>();
      link.hash = key.hashCode();
      link.key = key;
      link.value = value;
      link.next = first;
      first = link;
      return this;
    }

    public boolean isEmpty() {
      return first == null;
    }

    public boolean containsKey(Object key) {
      throw new AssertionError("containsKey was called");
    }

    public void clear() {
      first = null;
    }
  }

  @Test
  void tellsNodesFromMembersAndKeysFromValues() {
    var chains =
        new Chains<String, List<Guest>>()
            .with("a", new ArrayList<>(List.of(new Guest(1))))
            .with("b", List.of());
    var shallow = Copies.shallow(chains);
    assertThat(shallow.first.next).isNotSameAs(chains.first.next);
    assertThat(shallow.first.next.value).isSameAs(chains.first.next.value);
    assertThat(Copies.deep(chains).first.next.value)
        .hasSize(1)
        .isNotEqualTo(chains.first.next.value);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(List.of(new Chains<>().with(new Guest(1), "a"))))
        .withMessageContaining("Chains at root[0]: its copy cannot find its members");
  }

  /** Keeps its one member at the end of its array, as a ring does, or where its hash says. */
  public static class Cells<T> {
    final Object[] cells = new Object[1 << 20];
    final boolean isHashed;

    Cells(T member, boolean isHashed) {
      this.isHashed = isHashed;
      cells[placeOf(member)] = member;
    }

    private int placeOf(Object member) {
      return isHashed ? 1 + Math.floorMod(member.hashCode(), cells.length - 1) : cells.length - 1;
    }

    public int size() {
      return 1;
    }

    public void clear() {}

    public boolean contains(Object member) {
      return cells[placeOf(member)] == member;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cells<?> that
          && Arrays.stream(cells).filter(Objects::nonNull).allMatch(that::contains);
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  @Test
  void aContainersEqualsTellsARingFromAHashTable() {
    Guest guest = new Guest(1);
    Object[] copy = Copies.deep(new Object[] {new Cells<>(guest, false), guest});
    assertThat(((Cells<?>) copy[0]).contains(copy[1])).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(new Cells<>(guest, true)))
        .withMessageContaining("cannot find its members");
  }

  public static class Slab<T> {
    final Object[] cells = new Object[1];
  }

  static class Worker {
    Worker boss;
    final List<String> skills = new ArrayList<>(List.of("typing"));
  }

  public static class Team {
    final List<Worker> workers = new ArrayList<>(List.of(new Worker()));
    final Slab<String> names = new Slab<>();

    public int size() {
      return workers.size();
    }

    public void clear() {
      workers.clear();
    }
  }

  @Test
  void aLinkedMemberIsNoNodeAndAGenericPartIsStorage() {
    Team team = new Team();
    team.names.cells[0] = "Ada";
    Team copy = Copies.shallow(team);
    assertThat(copy.workers).isNotSameAs(team.workers).containsExactlyElementsOf(team.workers);
    assertThat(copy.names.cells).isNotSameAs(team.names.cells).containsExactly("Ada");
  }

  @Test
  void showsAMockOfAMultimapByItsText() {
    Multimap<?, ?> mock = mock(Multimap.class, withSettings().name("votes"));
    when(mock.asMap()).thenReturn(null);
    assertThat(Pretty.standard().format(mock)).isEqualTo("votes");
  }
}
