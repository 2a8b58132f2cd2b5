package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  static class Node {
    Object value;
    Node next;
    transient int cache;

    Node(Object value) {
      this.value = value;
    }
  }

  static class Titled extends ArrayList<String> {
    String title = "old";
  }

  private static <T> List<String> changes(T subject, Consumer<T> edit) {
    Snapshot snapshot = Snapshot.of(subject);
    assertThat(snapshot.hasChanged()).isFalse();
    edit.accept(subject);
    return snapshot.changes().stream().map(Object::toString).toList();
  }

  @Test
  void listsNestedChangesByPath() {
    int[] scores = {1, 2};
    Map<String, Object> map = new TreeMap<>(Map.of("scores", scores, "gone", 1));
    assertThat(
            changes(
                new Node(List.of(map)),
                node -> {
                  scores[1] = 5;
                  map.remove("gone");
                  map.put("new", new Node("x"));
                  node.cache++;
                }))
        .containsExactly(
            "value[0][\"gone\"]: removed 1",
            "value[0][\"new\"]: added Node(value=\"x\", next=null)",
            "value[0][\"scores\"][1]: 2 -> 5");
  }

  @Test
  void seesInsideMutableValuesOfTheJdk() {
    assertThat(changes(new StringBuilder("a"), text -> text.append('b')))
        .containsExactly("\"a\" -> \"ab\"");
    assertThat(changes(new Date(0), date -> date.setTime(1))).hasSize(1);
    assertThat(changes(Optional.of(new AtomicInteger()), held -> held.get().set(1)))
        .containsExactly("value: 0 -> 1");
    assertThat(changes(new Titled(), titled -> titled.title = "new"))
        .containsExactly("title: \"old\" -> \"new\"");
  }

  @Test
  void followsMembersAndKeysThatChangeTheirHash() {
    List<Integer> member = new ArrayList<>(List.of(1));
    assertThat(changes(new HashSet<>(Set.of(member)), set -> member.set(0, 2)))
        .containsExactly("[List(1)][0]: 1 -> 2");
    assertThat(changes(new HashMap<>(Map.of(member, 0)), map -> member.set(0, 3)))
        .containsExactly("[List(2)].key[0]: 2 -> 3");
  }

  @Test
  void ignoresLookalikesButNotOtherTypes() {
    assertThat(
            changes(
                new Node(List.of(new Node(Double.NaN))),
                node -> node.value = Arrays.asList(new Node(Double.NaN))))
        .isEmpty();
    assertThat(changes(new Node(1), node -> node.value = 1L)).hasSize(1);
    assertThat(changes(new Node(null), node -> node.value = "null"))
        .containsExactly("value: null -> \"null\"");
  }

  @Test
  void copesWithCyclesAndDepth() {
    Node head = new Node(0);
    Node tail = head;
    for (int i = 0; i < 50_000; i++) {
      tail.next = new Node(0);
      tail = tail.next;
    }
    tail.next = head;
    Node last = tail;
    assertThat(changes(head, node -> last.value = 1))
        .containsExactly("next.".repeat(50_000) + "value: 0 -> 1");
    List<Object> loop = new ArrayList<>();
    assertThat(changes(loop, list -> list.add(list))).containsExactly("[0]: added List(List(...))");
  }

  @Test
  void aChangeIsSerializable() {
    Snapshot.Change added = new Snapshot.Change("items[0]", Optional.empty(), Optional.of("tea"));
    assertThat(Serialization.roundTrip(added)).isEqualTo(added);
  }

  @Test
  void anEqualKeyStandsForTheOneThatItReplaced() {
    Map<List<Integer>, String> map = new HashMap<>(Map.of(List.of(1), "a"));
    List<String> changes =
        changes(
            map,
            edited -> {
              edited.clear();
              edited.put(new ArrayList<>(List.of(1)), "b");
            });
    assertThat(changes).containsExactly("[List(1)]: \"a\" -> \"b\"");
  }

  @Test
  void keysThatTradeTheirContentsAreStillToldApart() {
    List<Integer> first = new ArrayList<>(List.of(1));
    List<Integer> second = new ArrayList<>(List.of(2));
    List<String> changes =
        changes(
            new HashMap<>(Map.of(first, "x", second, "x")),
            map -> {
              first.set(0, 2);
              second.set(0, 1);
            });
    assertThat(changes)
        .containsExactlyInAnyOrder("[List(1)].key[0]: 1 -> 2", "[List(2)].key[0]: 2 -> 1");
  }

  static class Row extends AbstractList<String> {
    int capacity = 5;
    final List<String> names = new ArrayList<>();

    @Override
    public String get(int index) {
      return names.get(index);
    }

    @Override
    public int size() {
      return names.size();
    }
  }

  @Test
  void aNumberOfAContainerIsReportedBesideItsItems() {
    List<String> changes =
        changes(
            new Row(),
            row -> {
              row.names.add("Jo");
              row.capacity = 6;
            });
    assertThat(changes).containsExactlyInAnyOrder("[0]: added \"Jo\"", "capacity: 5 -> 6");
  }
}
