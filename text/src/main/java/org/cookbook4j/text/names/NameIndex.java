package org.cookbook4j.text.names;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cookbook4j.text.CloseMatch;
import org.cookbook4j.text.similar.BitParallel;
import org.cookbook4j.text.similar.MatchIndex;

/** Finds the names that share most trigrams with a query, and ranks those word by word. */
public final class NameIndex implements MatchIndex {
  /** Scoring three times as many names finds no more matches in the data of docs/performance.md. */
  private static final int SPARE_CANDIDATES = 32;

  /** A name must lead a different one by this much, about a fifth of what a typo costs. */
  private static final double LEAD = 0.02;

  private final String[] names;
  private final UnaryOperator<String> toKey;
  private final Vocabulary vocabulary;
  private final List<List<Term>> terms;
  private final TrigramIndex trigrams;
  private final double defaultCutoff;

  private record Scored(int position, double score) {}

  /** Compares the names by {@code toKey}, and keeps the array. */
  public NameIndex(String[] names, UnaryOperator<String> toKey) {
    this.names = names;
    this.toKey = toKey;
    List<List<Word>> words = Arrays.stream(names).map(toKey).map(NameReader::wordsOf).toList();
    vocabulary = new Vocabulary(words);
    Map<Word, Term> shared = new HashMap<>();
    terms =
        words.stream()
            .map(
                name ->
                    name.stream()
                        .map(word -> shared.computeIfAbsent(word, vocabulary::weigh))
                        .toList())
            .toList();
    trigrams = new TrigramIndex(terms);
    defaultCutoff = Cutoffs.suiting(terms, trigrams);
  }

  @Override
  public double defaultCutoff() {
    return defaultCutoff;
  }

  @Override
  public List<CloseMatch> best(String query, int count, double cutoff) {
    List<Term> asked =
        NameReader.wordsOf(toKey.apply(query)).stream().map(vocabulary::weigh).toList();
    IntStream candidates = trigrams.nearest(asked, (long) count + SPARE_CANDIDATES);
    List<Scored> ranked =
        candidates
            .mapToObj(position -> new Scored(position, Alignment.score(asked, terms.get(position))))
            .filter(name -> name.score > Math.max(0, cutoff - LEAD))
            .sorted(bestFirst(query, asked))
            .toList();
    List<Scored> leftOut = ranked.subList(Math.min(count, ranked.size()), ranked.size());
    return ranked.stream()
        .limit(count)
        .filter(name -> name.score >= cutoff)
        .takeWhile(name -> leftOut.stream().noneMatch(other -> areRivals(name, other)))
        .map(name -> new CloseMatch(names[name.position], name.score))
        .toList();
  }

  /** Legal forms and the order of words break a tie, then the exact spelling, then the position. */
  private Comparator<Scored> bestFirst(String query, List<Term> asked) {
    String meanings = meaningsOf(asked);
    return Comparator.comparingDouble(Scored::score)
        .reversed()
        .thenComparingInt(name -> editsBetween(meanings, meaningsOf(terms.get(name.position))))
        .thenComparingInt(name -> editsBetween(query, names[name.position]))
        .thenComparingInt(Scored::position);
  }

  /** Tells whether two names fit the query as well as each other, and are not one name twice. */
  private boolean areRivals(Scored name, Scored other) {
    return name.score - other.score < LEAD
        && Alignment.score(terms.get(name.position), terms.get(other.position)) < Cutoffs.STRICT;
  }

  private static String meaningsOf(List<Term> name) {
    return name.stream().map(term -> term.word().meaning()).collect(joining(" "));
  }

  private static int editsBetween(String one, String other) {
    return BitParallel.distance(one, other, Integer.MAX_VALUE, true);
  }
}
