package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cookbook4j.text.unicode.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of code points, for testing, trimming and filtering text.
 *
 * <pre>{@code
 * jshell> CharSet.range('0', '9').union(CharSet.of("+")).retain("+1 (555) 010-99")
 * "+155501099"
 * jshell> CharSet.of("*😀").strip("*😀a*b😀")
 * "a*b"
 * }</pre>
 *
 * <p>A test takes constant time for ASCII, and otherwise time logarithmic in the set's ranges. A
 * method that changes nothing returns the very string that it was given.
 */
public final class CharSet implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  private static final int END = Character.MAX_CODE_POINT + 1;
  private static final CharSet WHITESPACE = of(Texts.WHITE_SPACE);

  /** Ascending: each even entry starts a range of members, and the next entry is just past it. */
  private final int[] edges;

  private final boolean[] ascii = new boolean[Texts.FIRST_NON_ASCII];

  private CharSet(int[] edges) {
    this.edges = edges;
    for (int c = 0; c < ascii.length; c++) {
      ascii[c] = search(c);
    }
  }

  /** Returns the code points of {@code members}, in which no character is special. */
  public static CharSet of(CharSequence members) {
    int[] sorted = requireNonNull(members, "members").codePoints().sorted().toArray();
    return where(
        IntStream.of(sorted).flatMap(c -> IntStream.of(c, c + 1)).sorted(),
        c -> Arrays.binarySearch(sorted, c) >= 0);
  }

  /** Returns the code points from {@code first} to {@code last}, both included. */
  public static CharSet range(int first, int last) {
    if (first < 0 || first > last || last >= END) {
      throw new IllegalArgumentException("not a range of code points: " + first + " to " + last);
    }
    return new CharSet(new int[] {first, last + 1});
  }

  /**
   * Returns the code points that pass {@code test}. It is asked about all 1,114,112, so keep the
   * result.
   */
  public static CharSet matching(IntPredicate test) {
    return where(IntStream.range(0, END), requireNonNull(test, "test"));
  }

  /** Returns Unicode's white space, with the no-break spaces that {@code String.strip} leaves. */
  public static CharSet whitespace() {
    return WHITESPACE;
  }

  /** Builds a set from the ascending places at which membership may change. */
  private static CharSet where(IntStream candidates, IntPredicate isMember) {
    IntStream.Builder edges = IntStream.builder();
    boolean inside = false;
    for (var places = IntStream.concat(candidates, IntStream.of(END)).iterator();
        places.hasNext(); ) {
      int place = places.nextInt();
      if (inside != (place < END && isMember.test(place))) {
        edges.add(place);
        inside = !inside;
      }
    }
    return new CharSet(edges.build().toArray());
  }

  /** Returns the code points in either set. */
  public CharSet union(CharSet other) {
    return where(edgesWith(other), c -> contains(c) || other.contains(c));
  }

  /** Returns the code points in both sets. */
  public CharSet intersection(CharSet other) {
    return where(edgesWith(other), c -> contains(c) && other.contains(c));
  }

  /** Returns the code points that are not in this set. */
  public CharSet complement() {
    return where(IntStream.concat(IntStream.of(0), IntStream.of(edges)), c -> !contains(c));
  }

  private IntStream edgesWith(CharSet other) {
    return IntStream.concat(IntStream.of(edges), IntStream.of(requireNonNull(other, "other").edges))
        .sorted();
  }

  /** Tells whether {@code codePoint} is a member. */
  public boolean contains(int codePoint) {
    return (codePoint >= 0 && codePoint < ascii.length) ? ascii[codePoint] : search(codePoint);
  }

  private boolean search(int codePoint) {
    int index = Arrays.binarySearch(edges, codePoint);
    int edgesPassed = index >= 0 ? index + 1 : -index - 1;
    return edgesPassed % 2 == 1;
  }

  /** Tells whether {@code text} has at least one member. */
  public boolean anyIn(CharSequence text) {
    String string = Texts.of(text);
    return skip(string, 0, false) < string.length();
  }

  /** Tells whether {@code text} has no member. */
  public boolean noneIn(CharSequence text) {
    return !anyIn(text);
  }

  /** Tells whether {@code text} has every member. */
  public boolean allIn(CharSequence text) {
    return intersection(of(Texts.of(text))).equals(this);
  }

  /** Tells whether {@code text} has only members, as empty text does. */
  public boolean covers(CharSequence text) {
    String string = Texts.of(text);
    return skip(string, 0, true) == string.length();
  }

  /** Returns {@code text} without the members at either end. */
  public String strip(CharSequence text) {
    String string = Texts.of(text);
    int start = skip(string, 0, true);
    return string.substring(start, skipBack(string, start));
  }

  /** Returns {@code text} without the members at its start. */
  public String stripLeading(CharSequence text) {
    String string = Texts.of(text);
    return string.substring(skip(string, 0, true));
  }

  /** Returns {@code text} without the members at its end. */
  public String stripTrailing(CharSequence text) {
    String string = Texts.of(text);
    return string.substring(0, skipBack(string, 0));
  }

  private int skipBack(String text, int least) {
    int end = text.length();
    while (end > least && containsAt(text, end - 1)) {
      end--;
    }
    return end;
  }

  /** Returns {@code text} with only its members. */
  public String retain(CharSequence text) {
    return keep(Texts.of(text), true);
  }

  /** Returns {@code text} without its members. */
  public String remove(CharSequence text) {
    return keep(Texts.of(text), false);
  }

  private String keep(String text, boolean members) {
    int kept = skip(text, 0, members);
    if (kept == text.length()) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int i = kept; i < chars.length; i++) {
      // Writing each character, and moving on only past one that stays, needs no branch.
      chars[kept] = chars[i];
      kept += containsAt(text, i) == members ? 1 : 0;
    }
    return new String(chars, 0, kept);
  }

  /** Both halves of a surrogate pair get the answer for their code point. */
  private boolean containsAt(String text, int index) {
    char c = text.charAt(index);
    return c < ascii.length
        ? ascii[c]
        : search(text.codePointAt(Texts.splitsPair(text, index) ? index - 1 : index));
  }

  /**
   * Returns the end of the run of members, or of other code points, that starts at {@code start}.
   */
  int skip(String text, int start, boolean members) {
    for (int i = start; i < text.length(); i++) {
      if (containsAt(text, i) != members) {
        return i;
      }
    }
    return text.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set && Arrays.equals(edges, set.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  /** Returns the ranges, as in {@code [+ 0-9 U+00A0]}. */
  @Override
  public String toString() {
    StringJoiner ranges = new StringJoiner(" ", "[", "]");
    for (int i = 0; i < edges.length; i += 2) {
      int last = edges[i + 1] - 1;
      ranges.add(edges[i] == last ? name(last) : name(edges[i]) + "-" + name(last));
    }
    return ranges.toString();
  }

  private static String name(int codePoint) {
    return codePoint > ' ' && codePoint <= '~'
        ? Character.toString(codePoint)
        : Texts.label(codePoint);
  }
}
