package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import org.cookbook4j.text.names.NameIndex;
import org.cookbook4j.text.similar.MatchIndex;
import org.cookbook4j.text.similar.WordIndex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that a mistyped one was most likely meant to be, or the entry of a list of
 * people, firms or addresses that is written another way.
 *
 * <pre>{@code
 * jshell> CloseMatches.among(List.of("form", "from", "frog", "tea")).best("fomr", 2)
 * [form]
 * jshell> var vendors = CloseMatches.ofNames(List.of("Müller & Sons Ltd", "Miller Foods Ltd"));
 * jshell> vendors.best("MULLER AND SONS LIMITED", 1)
 * [Müller & Sons Ltd]
 * jshell> vendors.best("Baker Foods Ltd", 1)
 * []
 * }</pre>
 *
 * <p>Building takes time linear in the list, so keep a matcher. It is immutable and thread-safe.
 *
 * @since 0.2.0
 */
public final class CloseMatches implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final String[] words;
  private final boolean areNames;
  private final @Nullable Double chosenCutoff;
  private transient volatile @Nullable MatchIndex index;

  private CloseMatches(
      String[] words, boolean areNames, @Nullable Double chosenCutoff, @Nullable MatchIndex index) {
    this.words = words;
    this.areNames = areNames;
    this.chosenCutoff = chosenCutoff;
    this.index = index == null ? buildIndex() : index;
  }

  /**
   * Returns a matcher for these words. One that is given twice counts once.
   *
   * <p>A word is close if the {@linkplain EditDistance#countingSwaps edits} to it are at most two
   * fifths of the longer word's length, or if one word is the other with up to half of its letters
   * left out. Close words are scored by how common the slips are: swapped, doubled and missing
   * letters come before wrong ones. Case and accents only break ties, and then the earlier word
   * wins. Every close word is a match, unless {@link #withCutoff} asks for more.
   *
   * <p>A query tests a bit mask for each word of a fitting length, and measures few of them.
   */
  public static CloseMatches among(Collection<String> words) {
    return new CloseMatches(distinct(requireNonNull(words, "words"), "word"), false, null, null);
  }

  /**
   * Returns a matcher for these names of people or firms, or addresses. One that is given twice
   * counts once.
   *
   * <p>The score is the share of two names' words that can be paired, in any order. Case, accents,
   * punctuation, spaces and legal forms such as {@code Ltd} only break ties. Typos, initials and
   * abbreviations earn a part of a word, and numbers must be equal. A word counts for less the more
   * names of the list have it, and words such as {@code Street} and {@code Group} always count for
   * little. Names that each have a word the other lacks score less than 0.75.
   *
   * <p>The {@linkplain #cutoff() cutoff} is 0.8. It is lower, down to 0.4, for a list of a hundred
   * or more addresses that are far from each other. Such a list forgives a wrong field, even the
   * house number; {@code withCutoff(0.8)} forbids that.
   *
   * <p>The matcher does not choose between different names that fit equally well: with John Smith
   * and Jane Smith on the list, {@code best("J Smith", 1)} is empty, and a count of 2 gives both.
   *
   * <p>A query looks up its runs of three letters in an index, and scores only the names that share
   * most with it, about 30 more than were asked for.
   *
   * @since 0.3.0
   */
  public static CloseMatches ofNames(Collection<String> names) {
    return new CloseMatches(distinct(requireNonNull(names, "names"), "name"), true, null, null);
  }

  /**
   * Returns a copy that gives only matches with this score or more. It shares this matcher's index.
   *
   * @throws IllegalArgumentException if the cutoff is not from 0 to 1
   * @since 0.3.0
   */
  public CloseMatches withCutoff(double cutoff) {
    if (!(cutoff >= 0 && cutoff <= 1)) {
      throw new IllegalArgumentException("cutoff must be from 0 to 1: " + cutoff);
    }
    return new CloseMatches(words, areNames, cutoff, index());
  }

  /**
   * Returns the least score of a match: the one that was given, or else the default for this list.
   *
   * @since 0.3.0
   */
  public double cutoff() {
    return chosenCutoff == null ? index().defaultCutoff() : chosenCutoff;
  }

  /** Returns up to {@code count} matches, the likeliest first, and none if none is close. */
  public List<String> best(CharSequence query, int count) {
    return scored(query, count).stream().map(CloseMatch::text).toList();
  }

  /**
   * Returns what {@link #best} does, with a score for each match.
   *
   * @since 0.3.0
   */
  public List<CloseMatch> scored(CharSequence query, int count) {
    requireNonNegative(count, "count");
    return index().best(requireNonNull(query, "query").toString(), count, cutoff());
  }

  /** The index is not serialized, so the first query after that builds it again. */
  private MatchIndex index() {
    MatchIndex known = index;
    if (known == null) {
      known = buildIndex();
      index = known;
    }
    return known;
  }

  private MatchIndex buildIndex() {
    return areNames
        ? new NameIndex(words, Unicode::inPlainLetters)
        : new WordIndex(words, Unicode::normalizeForSearch);
  }

  private static String[] distinct(Collection<String> texts, String what) {
    return texts.stream().map(text -> requireNonNull(text, what)).distinct().toArray(String[]::new);
  }
}
