package org.cookbook4j.text.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Weighs words by how few names of a list have them: their inverse document frequency. */
final class Vocabulary {
  /** A name of one rare word still matches with one common word added, but not with two. */
  private static final double COMMON_WORD = 0.3;

  /** John Smith still matches with an initial added, but Smith does not. */
  private static final double INITIAL = 0.6;

  /** Five names say little of what is rare, so a list counts as longer by this many. */
  private static final int UNSEEN_NAMES = 100;

  private final Map<String, Integer> counts = new HashMap<>();
  private final double logOfSize;

  Vocabulary(List<List<Word>> names) {
    for (List<Word> name : names) {
      name.stream()
          .map(Word::meaning)
          .distinct()
          .forEach(word -> counts.merge(word, 1, Integer::sum));
    }
    logOfSize = Math.log(names.size() + (double) UNSEEN_NAMES);
  }

  Term weigh(Word word) {
    int count = counts.getOrDefault(word.meaning(), 0);
    double rarity = Math.max(COMMON_WORD, 1 - Math.log(Math.max(1, count)) / logOfSize);
    return new Term(word, Math.min(rarity, mostWeightOf(word)), count > 0 || word.isListed());
  }

  private static double mostWeightOf(Word word) {
    return switch (word.kind()) {
      case LEGAL_FORMS, CLOSING_LEGAL_FORMS, FILLERS -> 0;
      case COMMON_WORDS, ENDINGS -> COMMON_WORD;
      case OTHER_WORDS, CODE -> 1;
      case UNLISTED -> word.isInitial() ? INITIAL : 1;
    };
  }
}
