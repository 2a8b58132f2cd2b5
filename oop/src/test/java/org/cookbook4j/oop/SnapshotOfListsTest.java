package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cookbook4j.oop.SnapshotTest.Node;
import org.junit.jupiter.api.Test;

class SnapshotOfListsTest {
  private static <T> List<String> changes(Collection<T> items, Consumer<List<T>> edit) {
    List<T> list = new ArrayList<>(items);
    Snapshot snapshot = Snapshot.of(list);
    edit.accept(list);
    return snapshot.changes().stream().map(Object::toString).toList();
  }

  private static List<Integer> range(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  @Test
  void anInsertionOrARemovalIsOneChange() {
    assertThat(changes(range(100_000), list -> list.add(3, -1))).containsExactly("[3]: added -1");
    assertThat(changes(range(100_000), list -> list.remove(0))).containsExactly("[0]: removed 0");
    assertThat(changes(range(2), Collections::reverse))
        .containsExactly("[0]: 0 -> 1", "[1]: 1 -> 0");
  }

  @Test
  void anItemThatShiftsAndChangesIsNamedByItsNewIndex() {
    assertThat(
            changes(
                List.of(new Node("a"), new Node("b")),
                list -> {
                  list.forEach(node -> node.value += "!");
                  list.add(0, new Node("c"));
                }))
        .containsExactly(
            "[0]: added Node(value=\"c\", next=null)",
            "[1].value: \"a\" -> \"a!\"",
            "[2].value: \"b\" -> \"b!\"");
  }

  @Test
  void lookalikesKeepTheirPlaceAroundAnInsertion() {
    assertThat(
            changes(
                List.of(new Node("a"), new Node("b")),
                list -> {
                  list.replaceAll(node -> new Node(node.value));
                  list.add(1, null);
                }))
        .containsExactly("[1]: added null");
  }

  @Test
  void aQueueIsAlignedAndAnArrayIsNot() {
    Deque<Integer> queue = new ArrayDeque<>(range(4));
    int[] array = {0, 1, 2};
    Snapshot snapshot = Snapshot.of(List.of(queue, array));
    queue.addFirst(9);
    System.arraycopy(array, 1, array, 0, 2);
    assertThat(snapshot.changes()).hasToString("[[0][0]: added 9, [1][0]: 0 -> 1, [1][1]: 1 -> 2]");
  }

  @Test
  void aLargeBlockLeavesTheEndsAsTheyWere() {
    List<Integer> block = Collections.nCopies(1500, -1);
    assertThat(changes(range(5000), list -> list.addAll(70, block)))
        .hasSize(1500)
        .allMatch(c -> c.contains("added"));
    assertThat(changes(range(5000), list -> list.subList(9, 2009).clear()))
        .hasSize(2000)
        .allMatch(c -> c.contains("removed"));
    assertThat(changes(range(5000), list -> list.replaceAll(n -> -n))).hasSize(4999);
  }

  @Test
  void theChangesAreAsFewAsTheEditDistance() {
    Random random = new Random(31);
    for (int run = 0; run < 5000; run++) {
      List<Integer> before = random.ints(random.nextInt(9), 0, 3).boxed().toList();
      List<Integer> after = random.ints(random.nextInt(9), 0, 3).boxed().toList();
      List<Integer> list = new ArrayList<>(before);
      Snapshot snapshot = Snapshot.of(list);
      list.clear();
      list.addAll(after);
      assertThat(snapshot.changes()).as("%s to %s", before, after).hasSize(distance(before, after));
      assertThat(replayed(before, snapshot.changes())).isEqualTo(after);
    }
  }

  private static List<Integer> replayed(List<Integer> before, List<Snapshot.Change> changes) {
    List<Integer> list = new ArrayList<>(before);
    changes.stream()
        .filter(change -> change.after().isEmpty())
        .forEach(change -> list.set(index(change), null));
    list.removeIf(Objects::isNull);
    changes.stream()
        .filter(change -> change.before().isEmpty())
        .forEach(change -> list.add(index(change), null));
    changes.forEach(
        change -> change.after().ifPresent(now -> list.set(index(change), Integer.valueOf(now))));
    return list;
  }

  private static int index(Snapshot.Change change) {
    return Integer.parseInt(change.path().replaceAll("\\D", ""));
  }

  private static int distance(List<Integer> from, List<Integer> to) {
    int[][] edits = new int[from.size() + 1][to.size() + 1];
    for (int i = 0; i <= from.size(); i++) {
      for (int j = 0; j <= to.size(); j++) {
        edits[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    1 + Math.min(edits[i - 1][j], edits[i][j - 1]),
                    edits[i - 1][j - 1] + (from.get(i - 1).equals(to.get(j - 1)) ? 0 : 1));
      }
    }
    return edits[from.size()][to.size()];
  }

  @Test
  void manyEditsAmongEqualItemsAreFoundByPosition() {
    assertThat(
            changes(
                Collections.nCopies(200_000, 0),
                list -> range(900).forEach(n -> list.set(200 * n, 1))))
        .hasSize(900)
        .allMatch(change -> change.endsWith("0 -> 1"));
  }
}
