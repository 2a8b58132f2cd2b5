package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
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

  private Affixes(List<String> spellings, boolean ignoresCase) {
    this.spellings = new ArrayList<>(spellings);
    this.ignoresCase = ignoresCase;
    spellings.forEach(spelling -> byKey.putIfAbsent(keyOf(spelling), spelling));
    this.ascendingLengths =
        spellings.stream().mapToInt(String::length).distinct().sorted().toArray();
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
    return longest(text, length -> find(text, 0, length));
  }

  /** Returns the longest of the strings that {@code text} ends with, spelled as it was given. */
  public Optional<String> suffixOf(CharSequence text) {
    return longest(text, length -> find(text, text.length() - length, text.length()));
  }

  private Optional<String> longest(CharSequence text, IntFunction<Optional<String>> withLength) {
    int available = requireNonNull(text, "text").length();
    Optional<String> found = Optional.empty();
    for (int i = ascendingLengths.length - 1; i >= 0 && found.isEmpty(); i--) {
      if (ascendingLengths[i] <= available) {
        found = withLength.apply(ascendingLengths[i]);
      }
    }
    return found;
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
