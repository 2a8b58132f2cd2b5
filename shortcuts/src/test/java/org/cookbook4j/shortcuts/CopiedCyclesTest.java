package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CopiedCyclesTest {
  record Name(List<String> words, Person owner) {
    Name {
      requireNonNull(owner.tags, "tags");
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Name name && words.equals(name.words);
    }

    @Override
    public int hashCode() {
      return words.hashCode();
    }
  }

  /** Its hash needs a record and a hash set, which are both in the cycle. */
  static final class Person implements Comparable<Person> {
    final Set<Object> tags = new HashSet<>();
    final Name name;
    Object links;

    Person(int id) {
      name = new Name(new ArrayList<>(List.of("p" + id)), this);
      tags.add(name);
    }

    @Override
    public int compareTo(Person other) {
      return name.words.get(0).compareTo(other.name.words.get(0));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Person person && name.equals(person.name);
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + tags.hashCode();
    }
  }

  record Club(Set<Person> members) {
    Club {
      members = Set.copyOf(members);
    }
  }

  record Guarded(Set<Person> members) {
    Guarded {
      members = Collections.unmodifiableSet(new LinkedHashSet<>(members));
    }
  }

  private static Object container(List<Person> people, int kind) {
    Map<Person, Person> map = people.stream().collect(Collectors.toMap(p -> p, p -> p));
    return switch (kind) {
      case 0 -> new HashSet<>(people);
      case 1 -> Set.copyOf(people);
      case 2 -> new TreeSet<>(people);
      case 3 -> map;
      case 4 -> Map.copyOf(map);
      case 5 -> new Club(new HashSet<>(people));
      case 6 -> new Guarded(new HashSet<>(people));
      case 7 -> Collections.unmodifiableSet(new HashSet<>(people));
      case 8 -> Optional.of(List.copyOf(people));
      case 9 -> new PriorityQueue<>(people);
      case 10 -> Collections.unmodifiableSet(Set.copyOf(people));
      default -> new ConcurrentHashMap<>(map);
    };
  }

  private static Collection<?> members(Object links) {
    if (links instanceof Club club) {
      return club.members;
    } else if (links instanceof Guarded guarded) {
      return guarded.members;
    } else if (links instanceof Optional<?> optional) {
      return members(optional.orElseThrow());
    }
    return links instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) links;
  }

  @Test
  void randomGraphsKeepTheirShapeAndEveryKeyCanBeFound() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      List<Person> people =
          IntStream.range(0, 1 + random.nextInt(8)).mapToObj(Person::new).toList();
      for (Person person : people) {
        person.links =
            container(
                people.stream().filter(p -> random.nextBoolean()).toList(), random.nextInt(12));
      }
      Object entrance =
          List.of(people, people.get(0).name, people.get(0).links, people.get(0).tags)
              .get(trial % 4);
      List<?> copies = (List<?>) Copies.deep(List.of(entrance, people)).get(1);
      for (int i = 0; i < people.size(); i++) {
        Person copy = (Person) copies.get(i);
        assertThat(copy).isNotSameAs(people.get(i));
        assertThat(copy.name.owner).isSameAs(copy);
        assertThat(copy.tags.iterator().next()).isSameAs(copy.name);
        Collection<?> linked = members(copy.links);
        assertThat(linked).hasSameSizeAs(members(people.get(i).links));
        assertThat(linked.containsAll(members(people.get(i).links))).isTrue();
        assertThat(linked).allMatch(member -> member == copies.get(copies.indexOf(member)));
      }
    }
  }

  record Plain(List<Object> items) {}

  record Defensive(List<Object> items) {
    Defensive {
      items = new ArrayList<>(items);
    }
  }

  @Test
  void aRecordMayBeInItsOwnList() {
    Plain plain = new Plain(new ArrayList<>());
    plain.items.add(plain);
    Plain plainCopy = Copies.deep(plain);
    assertThat(plainCopy != plain && plainCopy.items.get(0) == plainCopy).isTrue();

    Defensive defensive = new Defensive(List.of());
    defensive.items.add(defensive);
    Defensive copy = Copies.deep(defensive);
    assertThat(copy != defensive && copy.items.get(0) == copy).isTrue();
    List<Object> items = Copies.deep(defensive.items);
    assertThat(((Defensive) items.get(0)).items == items).isTrue();
  }

  @Test
  void aRecordsDefensiveCopyStaysSharedWithItsOtherHolders() {
    Defensive record = new Defensive(List.of("a"));
    for (List<Object> copy :
        List.of(
            Copies.deep(List.of(record, record.items, record)),
            Copies.deep(List.of(record.items, record.items, record)))) {
      assertThat(((Defensive) copy.get(2)).items).isSameAs(copy.get(1)).isNotSameAs(record.items);
    }
  }

  record Sealed(List<Object> items) {
    Sealed {
      items = Collections.unmodifiableList(new ArrayList<>(items));
    }
  }

  @Test
  void anUnmodifiableDefensiveCopyMayBeInACycleOfRecords() {
    Plain inner = new Plain(new ArrayList<>());
    Sealed outer = new Sealed(List.of(inner));
    inner.items.add(outer);
    for (Object entrance : List.of(inner, inner.items, outer, outer.items)) {
      Sealed copy = (Sealed) Copies.deep(List.of(entrance, outer)).get(1);
      assertThat(copy != outer && ((Plain) copy.items.get(0)).items.get(0) == copy).isTrue();
    }
  }

  static final class Scores {
    final Map<String, Integer> points = new HashMap<>();
    final TreeSet<String> ranking = new TreeSet<>(Comparator.comparing(this::pointsOf).reversed());

    int pointsOf(String name) {
      return points.get(name);
    }
  }

  @Test
  void aComparatorMayReferToItsOwner() {
    Scores scores = new Scores();
    scores.points.putAll(Map.of("a", 1, "b", 3));
    scores.ranking.addAll(scores.points.keySet());
    Scores copy = Copies.deep(scores);
    copy.points.put("c", 2);
    copy.ranking.add("c");
    assertThat(copy.ranking).containsExactly("b", "c", "a");
    assertThat(Copies.deep(scores.ranking)).containsExactly("b", "a");
  }

  @Test
  void containersMayHoldThemselves() {
    Set<Object> set = new HashSet<>();
    set.add(set);
    Set<Object> setCopy = Copies.deep(set);
    assertThat(setCopy != set && setCopy.iterator().next() == setCopy).isTrue();

    AtomicReference<Object> reference = new AtomicReference<>();
    reference.set(Optional.of(reference));
    AtomicReference<Object> copy = Copies.deep(reference);
    assertThat(copy != reference && ((Optional<?>) copy.get()).orElseThrow() == copy).isTrue();
  }

  /** Has a hash only while it is the instance that its constructor made. */
  static final class Ticket {
    final Set<Ticket> all = new HashSet<>();
    final int identity = System.identityHashCode(this);

    @Override
    public int hashCode() {
      if (identity != System.identityHashCode(this)) {
        throw new IllegalStateException("a forged ticket");
      }
      return identity;
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }
  }

  @Test
  void aMemberThatNeverGetsAHashIsAnErrorAndNotLeftOut() {
    Ticket ticket = new Ticket();
    ticket.all.add(ticket);
    assertThatThrownBy(() -> Copies.deep(ticket))
        .hasMessageContaining("all")
        .hasRootCauseMessage("a forged ticket");
  }
}
