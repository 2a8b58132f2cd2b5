package org.cookbook4j.common;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Suggests the name that a mistyped one was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 12;

  private Spelling() {}

  /**
   * Returns a parenthesis for an error message: the nearest choice, or else some of the choices.
   */
  public static String hint(@Nullable Object wrong, Collection<?> choices) {
    String typed = CaseFold.of(String.valueOf(wrong));
    List<String> names = choices.stream().map(String::valueOf).distinct().toList();
    String nearest = null;
    int least = Math.max(1, typed.length() / 3) + 1;
    for (String name : names) {
      int distance =
          Math.abs(name.length() - typed.length()) < least
              ? distance(typed, CaseFold.of(name))
              : least;
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    if (nearest != null) {
      return " (did you mean " + Messages.quote(nearest) + "?)";
    }
    String listed =
        names.stream().limit(MOST_LISTED).map(Messages::quote).collect(Collectors.joining(", "));
    return names.isEmpty()
        ? ""
        : " (expected one of " + listed + (names.size() > MOST_LISTED ? ", ...)" : ")");
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
