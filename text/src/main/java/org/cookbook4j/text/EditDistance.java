package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.OptionalInt;
import org.cookbook4j.text.similar.BitParallel;

/**
 * Counts the edits that turn one text into another.
 *
 * <pre>{@code
 * jshell> EditDistance.levenshtein("recieve", "receive")
 * 2
 * jshell> EditDistance.countingSwaps("recieve", "receive")
 * 1
 * }</pre>
 *
 * <p>An edit inserts, deletes or changes one code point. Texts are compared as they are, so
 * normalize them first if case or the spelling of accents should not count.
 *
 * <p>Time is the product of the lengths over 64. With a limit, it is the length times the limit
 * over 32, or less. Memory is linear.
 *
 * @since 0.2.0
 */
public final class EditDistance {
  private EditDistance() {}

  /** Returns the fewest insertions, deletions and changes. */
  public static int levenshtein(CharSequence a, CharSequence b) {
    return distance(a, b, Integer.MAX_VALUE, false);
  }

  /** Returns the fewest insertions, deletions and changes, or nothing if over {@code limit}. */
  public static OptionalInt levenshtein(CharSequence a, CharSequence b, int limit) {
    return within(distance(a, b, requireNonNegative(limit, "limit"), false), limit);
  }

  /**
   * Also counts a swap of two neighbours as one edit, provided that neither is edited again. This
   * is known as the optimal string alignment distance.
   */
  public static int countingSwaps(CharSequence a, CharSequence b) {
    return distance(a, b, Integer.MAX_VALUE, true);
  }

  /** Counts as {@link #countingSwaps(CharSequence, CharSequence)} does, up to {@code limit}. */
  public static OptionalInt countingSwaps(CharSequence a, CharSequence b, int limit) {
    return within(distance(a, b, requireNonNegative(limit, "limit"), true), limit);
  }

  private static int distance(CharSequence a, CharSequence b, int limit, boolean swaps) {
    return BitParallel.distance(
        requireNonNull(a, "a").toString(), requireNonNull(b, "b").toString(), limit, swaps);
  }

  private static OptionalInt within(int distance, int limit) {
    return distance <= limit ? OptionalInt.of(distance) : OptionalInt.empty();
  }
}
