package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Copies random tangles of every kind of holder, and checks that the copy has the same shape. */
class CopiedGraphsTest {
  static final class Key {
    final List<Integer> id;
    Object content;

    Key(int id) {
      this.id = new ArrayList<>(List.of(id));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && id.equals(key.id);
    }

    @Override
    public int hashCode() {
      return id.hashCode();
    }
  }

  record Plain(Object content) {}

  record Defensive(List<Object> items, Object[] slots) {
    Defensive {
      items = new ArrayList<>(items);
      slots = slots.clone();
    }
  }

  private final Random random = new Random(1);
  private final List<Object> objects = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private final List<Runnable> backLinks = new ArrayList<>();

  @Test
  void aCopyHasTheShapeOfItsOriginal() {
    for (int trial = 0; trial < 3000; trial++) {
      List.of(objects, keys, backLinks).forEach(List::clear);
      addKey();
      for (int more = random.nextInt(15); more > 0; more--) {
        addHolder();
      }
      backLinks.forEach(Runnable::run);
      Object root = any();
      assertSameShape(root, Copies.deep(root), new IdentityHashMap<>());
    }
  }

  private Object any() {
    return objects.get(random.nextInt(objects.size()));
  }

  private Key anyKey() {
    return keys.get(random.nextInt(keys.size()));
  }

  private void addKey() {
    Key key = new Key(keys.size());
    keys.add(key);
    objects.add(key);
    backLinks.add(() -> key.content = any());
  }

  private void addHolder() {
    Object content = any();
    switch (random.nextInt(12)) {
      case 0 -> addKey();
      case 1 -> objects.add(new Plain(content));
      case 2 -> objects.add(List.of(content, any(), any()));
      case 3 -> objects.add(Map.of(anyKey(), content));
      case 4 -> objects.add((Supplier<Object>) () -> content);
      case 5 -> objects.add(Collections.unmodifiableCollection(addCollection(new ArrayList<>())));
      case 6 -> addCollection(Collections.synchronizedList(new LinkedList<>()));
      case 7 -> addCollection(new ArrayBlockingQueue<>(2));
      case 8 -> addMap(new LinkedHashMap<>());
      case 9 -> addMap(new HashMap<>());
      case 10 -> addMap(new TreeMap<>(Comparator.comparing(Object::hashCode)));
      default -> {
        Defensive record = new Defensive(List.of(content), new Object[1]);
        objects.addAll(List.of(record, record.slots));
        addCollection(record.items);
        backLinks.add(() -> record.slots[0] = any());
      }
    }
  }

  private Collection<Object> addCollection(Collection<Object> collection) {
    objects.add(collection);
    backLinks.add(() -> collection.add(any()));
    return collection;
  }

  private void addMap(Map<Object, Object> map) {
    objects.add(map);
    backLinks.addAll(Collections.nCopies(3, () -> map.put(anyKey(), any())));
  }

  private static void assertSameShape(Object original, Object copy, Map<Object, Object> copies) {
    Object earlier = copies.put(original, copy);
    if (earlier != null || original instanceof Integer) {
      assertThat(copy == (earlier == null ? original : earlier)).as("one copy an object").isTrue();
      return;
    }
    assertThat(copy != original && copy.getClass() == original.getClass())
        .as("a new object of its class")
        .isTrue();
    List<Object> expected = partsOf(original);
    List<Object> actual = partsOf(copy);
    assertThat(actual.size()).isEqualTo(expected.size());
    for (int i = 0; i < expected.size(); i++) {
      assertSameShape(expected.get(i), actual.get(i), copies);
    }
  }

  private static List<Object> partsOf(Object holder) {
    if (holder instanceof Key key) {
      return List.of(key.id, key.content);
    } else if (holder instanceof Plain plain) {
      return List.of(plain.content);
    } else if (holder instanceof Defensive record) {
      return List.of(record.items, record.slots);
    } else if (holder instanceof Supplier<?> lambda) {
      return List.of(lambda.get());
    } else if (holder instanceof Map<?, ?> map) {
      return map.keySet().stream().<Object>flatMap(key -> Stream.of(key, map.get(key))).toList();
    }
    return List.of(holder instanceof Object[] array ? array : ((Collection<?>) holder).toArray());
  }
}
