package org.cookbook4j.cli.recipes;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.EditDistance;

/**
 * Scores entries by BM25 (Robertson and Zaragoza, 2009): a rare word counts for more, and so does
 * one in a title or a name.
 */
final class TermIndex {
  // How many uses in the text one use in each place is worth. These were set by judgement.
  private static final double IN_NAMES = 4;
  private static final double IN_OPENING = 1;
  private static final double IN_TEXT = 0.3;

  /** BM25's usual constant: the number of uses at which a word has half of its greatest worth. */
  private static final double SATURATION = 1.2;

  private static final double NEAR_MISS = 0.6;
  private static final double WHOLE_PHRASE = 4;
  private static final int SHORTEST_NEAR_MISS = 4;

  /** What is searched of a recipe or a job, the most telling first. */
  record Entry(String title, List<String> phrases, String opening, String text) {}

  /**
   * How well an entry answers a query.
   *
   * @param share the score as a part of the most that the query's words could earn
   * @param named how many of the query's words are in the entry's title or phrases
   */
  record Match(int entry, double score, double share, long named) {}

  private final List<Entry> entries;
  private final Map<String, double[]> usesOfTerm = new HashMap<>();

  TermIndex(List<Entry> entries) {
    this.entries = entries;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      note(i, Set.copyOf(Terms.of(String.join(" ", entry.phrases()))), IN_NAMES);
      note(i, Terms.of(entry.title()), IN_NAMES);
      note(i, Terms.of(entry.opening()), IN_OPENING);
      note(i, Terms.of(entry.text()), IN_TEXT);
    }
  }

  private void note(int entry, Collection<String> terms, double weight) {
    for (String term : terms) {
      usesOfTerm.computeIfAbsent(term, absent -> new double[entries.size()])[entry] += weight;
    }
  }

  /** Returns a match for each entry, in their order. */
  List<Match> match(String query) {
    List<String> terms = Terms.of(query);
    double[] scores = new double[entries.size()];
    double most = 0;
    for (String term : new LinkedHashSet<>(terms)) {
      most += addScores(term, scores);
    }
    double whole = Math.max(most, Double.MIN_NORMAL);
    return IntStream.range(0, scores.length)
        .mapToObj(
            i ->
                new Match(
                    i,
                    scores[i] + (scores[i] > 0 && hasPhrase(i, terms) ? WHOLE_PHRASE : 0),
                    scores[i] / whole,
                    named(i, terms)))
        .toList();
  }

  private boolean hasPhrase(int entry, List<String> terms) {
    return entries.get(entry).phrases().stream().map(Terms::of).anyMatch(terms::equals);
  }

  private long named(int entry, List<String> terms) {
    return terms.stream()
        .distinct()
        .map(usesOfTerm::get)
        .filter(uses -> uses != null && uses[entry] >= IN_NAMES)
        .count();
  }

  /** Returns the most that the term could earn. One that no entry has is the rarest of all. */
  private double addScores(String term, double[] scores) {
    boolean isKnown = usesOfTerm.containsKey(term);
    double most = 0;
    for (String meant : isKnown ? List.of(term) : nearMisses(term)) {
      double[] uses = requireNonNull(usesOfTerm.get(meant));
      double rarity = rarity(Arrays.stream(uses).filter(count -> count > 0).count());
      double worth = isKnown ? rarity : NEAR_MISS * rarity;
      Arrays.setAll(scores, i -> scores[i] + worth * uses[i] / (uses[i] + SATURATION));
      most = Math.max(most, rarity);
    }
    return most > 0 ? most : rarity(0);
  }

  private double rarity(long having) {
    return Math.log(1 + (entries.size() - having + 0.5) / (having + 0.5));
  }

  /** Returns the terms that start with an unknown one, or else one that is a slip or two away. */
  private List<String> nearMisses(String term) {
    if (term.length() < SHORTEST_NEAR_MISS) {
      return List.of();
    }
    List<String> known = usesOfTerm.keySet().stream().sorted().toList();
    List<String> longer = known.stream().filter(each -> each.startsWith(term)).limit(2).toList();
    return !longer.isEmpty()
        ? longer
        : CloseMatches.among(known).best(term, 1).stream()
            .filter(
                meant ->
                    EditDistance.countingSwaps(term, meant) <= term.length() / SHORTEST_NEAR_MISS)
            .toList();
  }
}
