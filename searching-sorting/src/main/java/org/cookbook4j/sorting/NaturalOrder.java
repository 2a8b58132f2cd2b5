package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.cookbook4j.sorting.collation.Collation;
import org.cookbook4j.sorting.indices.Permutations;
import org.cookbook4j.sorting.natural.NaturalSort;
import org.cookbook4j.sorting.natural.NaturalSyntax;
import org.jspecify.annotations.Nullable;

/**
 * Orders text as people do when it holds numbers: {@code file2} before {@code file10}.
 *
 * <pre>{@code
 * jshell> NaturalOrder.standard().sorted(List.of("v1.10", "v1.9", "v1"))
 * [v1, v1.9, v1.10]
 * }</pre>
 *
 * <p>Runs of digits compare by value, at any length and in any script of the Basic Multilingual
 * Plane. The text between them compares by code point, and a number comes before text. Strings that
 * are then equal, such as {@code 07} and {@code 7}, fall back on {@link CharSequence#compare}, so
 * under every option the order is total and consistent with equals.
 *
 * <p>{@link #compare} allocates nothing, except under {@link #versions}. {@link #sorted} is faster
 * for a whole collection, since it reads each string once. Immutable and thread-safe.
 */
public final class NaturalOrder implements Comparator<CharSequence>, Serializable {
  private static final long serialVersionUID = 1;
  private static final NaturalOrder STANDARD = new NaturalOrder(new NaturalSyntax(0));

  private final NaturalSyntax syntax;

  private NaturalOrder(NaturalSyntax syntax) {
    this.syntax = syntax;
  }

  /** Returns the order that is case-sensitive and reads only unsigned whole numbers. */
  public static NaturalOrder standard() {
    return STANDARD;
  }

  /**
   * Returns an order by the alphabet of {@code locale} in which runs of digits compare by value:
   * {@code Äpfel 2}, {@code Äpfel 10}, {@code Zoo 1}. It is {@link KeyOrder#collating} with
   * numbers, so strings that differ only in case or leading zeros tie, and this class's options do
   * not apply.
   *
   * @throws IllegalStateException if the optional library ICU4J is absent
   * @since 0.2.0
   */
  public static KeyOrder<String> ofAlphabet(Locale locale) {
    return KeyOrder.collating(locale, Collation.Detail.NUMBERS);
  }

  /** Returns an order in which case only breaks ties, whatever the locale. */
  public NaturalOrder ignoringCase() {
    return new NaturalOrder(syntax.with(NaturalSyntax.IGNORE_CASE));
  }

  /** Returns an order that reads {@code -} or {@code +} directly before a digit as a sign. */
  public NaturalOrder signed() {
    return new NaturalOrder(syntax.with(NaturalSyntax.SIGNED));
  }

  /** Returns an order that reads a point between digits as a decimal point: 1.25 before 1.5. */
  public NaturalOrder decimal() {
    return new NaturalOrder(syntax.with(NaturalSyntax.DECIMAL));
  }

  /**
   * Returns an order in which slashes and backslashes, and then dots, come before all else. A
   * folder's contents follow it directly, and {@code a.txt} precedes {@code a (1).txt}.
   */
  public NaturalOrder paths() {
    return new NaturalOrder(syntax.with(NaturalSyntax.PATHS));
  }

  /**
   * Returns the order of GNU {@code sort -V}, for file names with versions or section numbers:
   * {@code app-1.2.jar} before {@code app-1.2.1.jar}, and {@code 1 Intro.md} before {@code 1.1
   * Scope.md}. Extensions such as {@code .tar.gz} only break ties. Hidden files come first, ASCII
   * letters come before other text, and {@code ~} comes before even the end of a name, so {@code
   * 1.0~rc1} precedes {@code 1.0}.
   *
   * @since 0.3.0
   */
  public NaturalOrder versions() {
    return new NaturalOrder(syntax.with(NaturalSyntax.VERSIONS));
  }

  /** Returns the strings in this order, as a new, modifiable list. */
  public List<String> sorted(Collection<String> strings) {
    return sortedBy(requireNonNull(strings, "strings"), string -> string);
  }

  /** Returns the items in the order of their keys, stably, computing each key once. */
  public <T> List<T> sortedBy(
      Collection<? extends T> items, Function<? super T, ? extends CharSequence> key) {
    requireNonNull(key, "key");
    List<T> source = new ArrayList<>(requireNonNull(items, "items"));
    String[] keys = new String[source.size()];
    Arrays.setAll(
        keys, i -> requireNonNull(key.apply(source.get(i)), "a string to sort").toString());
    return Permutations.apply(source, NaturalSort.order(keys, syntax));
  }

  @Override
  public int compare(CharSequence left, CharSequence right) {
    int order = syntax.compare(requireNonNull(left, "left"), requireNonNull(right, "right"));
    return order != 0 ? order : CharSequence.compare(left, right);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NaturalOrder that && syntax.equals(that.syntax);
  }

  @Override
  public int hashCode() {
    return syntax.hashCode();
  }
}
