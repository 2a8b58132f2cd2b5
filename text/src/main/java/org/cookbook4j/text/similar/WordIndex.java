package org.cookbook4j.text.similar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cookbook4j.text.CloseMatch;
import org.jspecify.annotations.Nullable;

/** Words in order of length, each with a mask of its letters that rules most of them out. */
public final class WordIndex implements MatchIndex {
  private static final Comparator<Match> BY_COST = Comparator.comparingInt(Match::cost);

  private final String[] words;
  private final UnaryOperator<String> toKey;

  // These run in parallel, by the length of the key.
  private final int[] positions;
  private final String[] keys;
  private final int[] lengths;
  private final long[] letters;

  private record Match(int position, int cost) {}

  /** How far from the query a word may be and still matter. */
  private record Reach(int edits, int cost) {}

  /** What each length of each pass needs to know of the query, worked out once. */
  private static final class Query {
    final String key;
    final int[] typed;
    final long letters;
    final long @Nullable [] masks;

    Query(String key) {
      this.key = key;
      typed = key.codePoints().toArray();
      letters = lettersOf(key);
      masks = ShortPattern.masksOf(key);
    }
  }

  /** Compares the words by {@code toKey}, and keeps the array. */
  public WordIndex(String[] words, UnaryOperator<String> toKey) {
    this.words = words;
    this.toKey = toKey;
    String[] inOrder = Arrays.stream(words).map(toKey).toArray(String[]::new);
    positions =
        IntStream.range(0, words.length)
            .mapToLong(position -> (long) lengthOf(inOrder[position]) << Integer.SIZE | position)
            .sorted()
            .mapToInt(lengthAndPosition -> (int) lengthAndPosition)
            .toArray();
    keys = Arrays.stream(positions).mapToObj(position -> inOrder[position]).toArray(String[]::new);
    lengths = Arrays.stream(keys).mapToInt(WordIndex::lengthOf).toArray();
    letters = Arrays.stream(keys).mapToLong(WordIndex::lettersOf).toArray();
  }

  /** Every word that is close enough to be found is worth suggesting. */
  @Override
  public double defaultCutoff() {
    return 0;
  }

  @Override
  public List<CloseMatch> best(String query, int count, double cutoff) {
    Query sought = new Query(toKey.apply(query));
    // Most typos are one edit from their word, and that word's cost bounds the rest of the search.
    List<Match> matches = within(new Reach(1, Integer.MAX_VALUE), sought);
    matches.sort(BY_COST);
    int costToBeat =
        count == 0 || matches.size() < count ? Integer.MAX_VALUE : matches.get(count - 1).cost;
    Reach reach = new Reach(costToBeat / Slips.LEAST_COST, costToBeat);
    if (reach.edits > 1) {
      matches = within(reach, sought);
    }
    Comparator<Match> bySpelling =
        Comparator.comparingInt(
            match -> BitParallel.distance(query, words[match.position], Integer.MAX_VALUE, true));
    matches.sort(BY_COST.thenComparing(bySpelling).thenComparingInt(Match::position));
    return matches.stream()
        .limit(count)
        .map(
            match ->
                new CloseMatch(words[match.position], Slips.score(match.cost, sought.typed.length)))
        .filter(match -> match.score() >= cutoff)
        .toList();
  }

  /** Returns every close word within reach, and perhaps some dearer ones. */
  private List<Match> within(Reach reach, Query query) {
    int[] typed = query.typed;
    int edits = reach.edits;
    List<Match> matches = new ArrayList<>();
    long longest = typed.length + (long) Math.min(edits, typed.length);
    int from = firstOfLength(Math.max((typed.length + 1) / 2, typed.length - edits));
    while (from < keys.length && lengths[from] <= longest) {
      int to = firstOfLength(lengths[from] + 1);
      addMatches(reach, query, from, to, matches);
      from = to;
    }
    return matches;
  }

  /** Takes a range of keys of one length. */
  private void addMatches(Reach reach, Query query, int from, int to, List<Match> matches) {
    int[] typed = query.typed;
    int surplus = lengths[from] - typed.length;
    int twoFifths = (int) (2L * Math.max(typed.length, lengths[from]) / 5);
    int limit = Math.min(reach.edits, Math.max(Math.abs(surplus), twoFifths));
    // A letter that only one word has takes an edit, and the longer word needs insertions anyway.
    int mostOnlyTyped = limit - Math.max(0, surplus);
    int mostOnlyMeant = limit - Math.max(0, -surplus);
    int mostStray = Slips.mostStrayLetters(reach.cost, Math.max(0, surplus));
    int mostLacking = Slips.mostLackingLetters(reach.cost, Math.max(0, -surplus));
    long wanted = query.letters;
    long[] masks = query.masks;
    for (int i = from; i < to; i++) {
      long onlyTyped = wanted & ~letters[i];
      long onlyMeant = letters[i] & ~wanted;
      // One branch for both, since either test alone passes too often to be predicted.
      if (((mostOnlyTyped - Long.bitCount(onlyTyped)) | (mostOnlyMeant - Long.bitCount(onlyMeant)))
              >= 0
          && Integer.bitCount((int) onlyTyped) <= mostStray
          && Integer.bitCount((int) onlyMeant) <= mostLacking) {
        int distance =
            masks == null
                ? BitParallel.distance(query.key, keys[i], limit, true)
                : ShortPattern.distance(masks, typed.length, keys[i], true);
        if (distance <= limit) {
          matches.add(new Match(positions[i], Slips.cost(typed, keys[i].codePoints().toArray())));
        }
      }
    }
  }

  private int firstOfLength(int length) {
    int low = 0;
    for (int high = lengths.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (lengths[middle] < length) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int lengthOf(String key) {
    return key.codePointCount(0, key.length());
  }

  /**
   * Sorts the letters into 32 classes, with one bit for a class's first letter and one for more.
   */
  private static long lettersOf(String key) {
    long letters = 0;
    for (int c : key.codePoints().toArray()) {
      long bit = 1L << (c % Integer.SIZE);
      letters |= (letters & bit) << Integer.SIZE | bit;
    }
    return letters;
  }
}
