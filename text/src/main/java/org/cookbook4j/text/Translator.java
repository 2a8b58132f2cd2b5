package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.unicode.Texts;

/**
 * Replaces, deletes and keeps single code points in one pass.
 *
 * <pre>{@code
 * jshell> Translator.of("0123456789", "#").deleting(CharSet.of("-")).apply("Call 555-0199")
 * "Call #######"
 * }</pre>
 *
 * <p>Deleting and keeping look at the input, before it is translated, and deleting wins. Time is
 * linear.
 */
public final class Translator implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  private static final int DROP = -1;
  private static final int SMALLEST_TABLE = 256;

  /** Reaches through the alphabets and kana, and stops short of the sparse ideographs. */
  private static final int LARGEST_TABLE = 0x3100;

  private static final Translator IDENTITY = new Translator(new int[0], new int[0], CharSet.of(""));

  private final int[] sortedFrom;
  private final int[] to;
  private final CharSet dropped;
  private final int[] table;
  private final boolean mayGrow;

  private Translator(int[] sortedFrom, int[] to, CharSet dropped) {
    this.sortedFrom = sortedFrom;
    this.to = to;
    this.dropped = dropped;
    int highest = IntStream.of(sortedFrom).filter(c -> c < LARGEST_TABLE).max().orElse(0);
    this.table =
        IntStream.range(0, Math.max(SMALLEST_TABLE, highest + 1)).map(this::lookUp).toArray();
    this.mayGrow = IntStream.of(to).anyMatch(Character::isSupplementaryCodePoint);
  }

  /** Returns a translator that changes nothing until it is told what to delete or keep. */
  public static Translator identity() {
    return IDENTITY;
  }

  /**
   * Maps each code point of {@code from} to the one at its place in {@code to}, or to the only one.
   *
   * @throws IllegalArgumentException if the lengths do not agree, or a code point has two
   *     translations
   */
  public static Translator of(CharSequence from, CharSequence to) {
    int[] sources = requireNonNull(from, "from").codePoints().toArray();
    int[] targets = requireNonNull(to, "to").codePoints().toArray();
    if (targets.length != sources.length && targets.length != 1) {
      throw new IllegalArgumentException(
          "to must have 1 or " + sources.length + " characters: " + Messages.quote(to));
    }
    SortedMap<Integer, Integer> pairs = new TreeMap<>();
    for (int i = 0; i < sources.length; i++) {
      int target = targets[targets.length == 1 ? 0 : i];
      if (pairs.computeIfAbsent(sources[i], source -> target) != target) {
        throw new IllegalArgumentException(
            Messages.quote(Character.toString(sources[i])) + " has two translations");
      }
    }
    return new Translator(unboxed(pairs.keySet()), unboxed(pairs.values()), IDENTITY.dropped);
  }

  private static int[] unboxed(Collection<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns a copy that also drops these code points. */
  public Translator deleting(CharSet unwanted) {
    return new Translator(sortedFrom, to, dropped.union(requireNonNull(unwanted, "unwanted")));
  }

  /** Returns a copy that also drops all but these code points. */
  public Translator keeping(CharSet wanted) {
    return deleting(requireNonNull(wanted, "wanted").complement());
  }

  /** Returns {@code text} translated. */
  public String apply(CharSequence text) {
    char[] in = Texts.of(text).toCharArray();
    char[] out = mayGrow ? new char[Math.multiplyExact(in.length, 2)] : in;
    int read = 0;
    int written = 0;
    while (true) {
      int end = translateInPlace(in, read);
      if (mayGrow || written != read) {
        System.arraycopy(in, read, out, written, end - read);
      }
      written += end - read;
      if (end == in.length) {
        return new String(out, 0, written);
      }
      int codePoint = Character.codePointAt(in, end);
      int translated = codePoint < table.length ? table[codePoint] : lookUp(codePoint);
      written += translated == DROP ? 0 : Character.toChars(translated, out, written);
      read = end + Character.charCount(codePoint);
    }
  }

  /** Goes as far as each char becomes one char by the table, which for most text is the end. */
  private int translateInPlace(char[] chars, int start) {
    int[] known = table;
    for (int index = start; index < chars.length; index++) {
      char c = chars[index];
      if (c >= known.length || !Character.isBmpCodePoint(known[c])) {
        return index;
      }
      chars[index] = (char) known[c];
    }
    return chars.length;
  }

  private int lookUp(int codePoint) {
    if (dropped.contains(codePoint)) {
      return DROP;
    }
    int index = Arrays.binarySearch(sortedFrom, codePoint);
    return index >= 0 ? to[index] : codePoint;
  }
}
