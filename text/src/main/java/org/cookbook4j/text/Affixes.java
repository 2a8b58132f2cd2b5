package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.text.unicode.Texts;

/**
 * A set of strings to look for at the start or the end of text.
 *
 * <pre>{@code
 * jshell> Affixes.of(".gz", ".tar.gz", ".zip").ignoringCase().suffixOf("LOGS.TAR.GZ")
 * Optional[.tar.gz]
 * }</pre>
 *
 * <p>A search costs one hash look-up for each distinct length, however many strings there are.
 */
public final class Affixes implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final ArrayList<String> spellings;
  private final boolean ignoresCase;
  private final HashMap<String, String> byKey = new HashMap<>();
  private final int[] ascendingLengths;

  /** For each length, a bit for each first and each last character, to rule most texts out. */
  private final long[] firstChars;

  private final long[] lastChars;

  private Affixes(List<String> spellings, boolean ignoresCase) {
    this.spellings = new ArrayList<>(spellings);
    this.ignoresCase = ignoresCase;
    spellings.forEach(spelling -> byKey.putIfAbsent(keyOf(spelling), spelling));
    this.ascendingLengths =
        spellings.stream().mapToInt(String::length).distinct().sorted().toArray();
    this.firstChars = new long[ascendingLengths.length];
    this.lastChars = new long[ascendingLengths.length];
    for (String key : byKey.keySet()) {
      if (!key.isEmpty()) {
        int i = Arrays.binarySearch(ascendingLengths, key.length());
        firstChars[i] |= 1L << key.charAt(0);
        lastChars[i] |= 1L << key.charAt(key.length() - 1);
      }
    }
  }

  /** Returns a set of these strings. */
  public static Affixes of(CharSequence... affixes) {
    return of(List.of(affixes));
  }

  /** Returns a set of these strings. */
  public static Affixes of(Collection<? extends CharSequence> affixes) {
    return new Affixes(
        requireNonNull(affixes, "affixes").stream().map(CharSequence::toString).toList(), false);
  }

  /** Returns a copy that matches in any case, folding letters one to one. */
  public Affixes ignoringCase() {
    return new Affixes(spellings, true);
  }

  /** Returns the longest of the strings that {@code text} starts with, spelled as it was given. */
  public Optional<String> prefixOf(CharSequence text) {
    return longest(text, 0);
  }

  /** Returns the longest of the strings that {@code text} ends with, spelled as it was given. */
  public Optional<String> suffixOf(CharSequence text) {
    return longest(text, Integer.MAX_VALUE);
  }

  /** Tries each length, at the place that is nearest to {@code anchor}. */
  private Optional<String> longest(CharSequence text, int anchor) {
    int available = requireNonNull(text, "text").length();
    for (int i = ascendingLengths.length - 1; i >= 0; i--) {
      int start = Math.min(anchor, available - ascendingLengths[i]);
      int end = start + ascendingLengths[i];
      if (start >= 0
          && (start == end
              || (mayBe(text.charAt(start), firstChars[i])
                  && mayBe(text.charAt(end - 1), lastChars[i])))) {
        Optional<String> found = find(text, start, end);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private boolean mayBe(char c, long chars) {
    return ignoresCase
        ? Character.isSurrogate(c) || (chars & 1L << Cases.foldSimply(c)) != 0
        : (chars & 1L << c) != 0;
  }

  private Optional<String> find(CharSequence text, int start, int end) {
    return Texts.splitsPair(text, start) || Texts.splitsPair(text, end)
        ? Optional.empty()
        : Optional.ofNullable(byKey.get(keyOf(text.subSequence(start, end).toString())));
  }

  private String keyOf(String text) {
    if (!ignoresCase) {
      return text;
    }
    int[] folded = text.codePoints().map(Cases::foldSimply).toArray();
    return new String(folded, 0, folded.length);
  }
}
