package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import org.cookbook4j.text.similar.WordIndex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that a mistyped one was most likely meant to be.
 *
 * <pre>{@code
 * jshell> CloseMatches.among(List.of("form", "from", "frog", "tea")).best("fomr", 2)
 * [form]
 * }</pre>
 *
 * <p>A word is close if the {@linkplain EditDistance#countingSwaps edits} to it are at most two
 * fifths of the longer word's length, or if one word is the other with up to half of its letters
 * left out. Close words are ranked by how common the slips are: swapped, doubled and missing
 * letters come before wrong ones. Case and accents only break ties, and then the earlier word wins.
 *
 * <p>Building takes time linear in the words, so keep a matcher. A query tests a bit mask for each
 * word of a fitting length, and measures few of them. A matcher is immutable and thread-safe.
 */
public final class CloseMatches implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final String[] words;
  private transient volatile @Nullable WordIndex index;

  private CloseMatches(String[] words) {
    this.words = words;
    this.index = new WordIndex(words, Unicode::normalizeForSearch);
  }

  /** Returns a matcher for these words. One that is given twice counts once. */
  public static CloseMatches among(Collection<String> words) {
    return new CloseMatches(
        requireNonNull(words, "words").stream()
            .map(word -> requireNonNull(word, "word"))
            .distinct()
            .toArray(String[]::new));
  }

  /** Returns up to {@code count} close words, the likeliest first, and none if none is close. */
  public List<String> best(CharSequence query, int count) {
    requireNonNegative(count, "count");
    WordIndex known = index;
    if (known == null) {
      known = new WordIndex(words, Unicode::normalizeForSearch);
      index = known;
    }
    return known.best(requireNonNull(query, "query").toString(), count);
  }
}
