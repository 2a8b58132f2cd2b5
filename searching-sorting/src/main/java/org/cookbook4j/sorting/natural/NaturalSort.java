package org.cookbook4j.sorting.natural;

import java.util.Comparator;
import org.cookbook4j.sorting.indices.Permutations;
import org.cookbook4j.sorting.indices.WordSort;

/** Sorts strings by keys that are made once for each. */
public final class NaturalSort {
  private NaturalSort() {}

  /** Returns the indices of {@code strings} in natural order. */
  public static int[] order(String[] strings, NaturalSyntax syntax) {
    if (syntax.has(NaturalSyntax.VERSIONS)) {
      return orderOfVersions(strings, syntax);
    }
    return WordSort.order(
        strings.length,
        new NaturalKeys(strings, syntax),
        (order, from, to) -> breakTies(strings, order, from, to));
  }

  private static int[] orderOfVersions(String[] strings, NaturalSyntax syntax) {
    int[] order = Permutations.identity(strings.length);
    Comparator<VersionedName> byVersion = (left, right) -> left.compareTo(right, syntax);
    Permutations.sortByKey(
        order,
        0,
        order.length,
        index -> VersionedName.of(strings[index]),
        byVersion.thenComparing(VersionedName::name));
    return order;
  }

  /** Orders strings whose keys are equal. Most often they are plain duplicates. */
  private static void breakTies(String[] strings, int[] order, int from, int to) {
    int sortedUpTo = from + 1;
    while (sortedUpTo < to
        && strings[order[sortedUpTo - 1]].compareTo(strings[order[sortedUpTo]]) <= 0) {
      sortedUpTo++;
    }
    if (sortedUpTo < to) {
      Permutations.sortByKey(order, from, to, index -> strings[index], Comparator.naturalOrder());
    }
  }
}
