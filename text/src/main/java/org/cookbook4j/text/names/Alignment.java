package org.cookbook4j.text.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Pairs the words of two names, the most alike first and in any order, and scores the share of
 * their weight that is paired: a weighted Dice coefficient.
 */
final class Alignment {
  /**
   * What is left of the score when each name has a word that the other lacks. A word left out is
   * common; a word replaced usually means another name, so this stays below the strict cutoff.
   */
  private static final double AFTER_CONTRADICTION = 0.75;

  /** A postcode may be written in parts, but flat 1 at number 2 is not number 12. */
  private static final int SHORTEST_SPLIT_NUMBER = 5;

  private static final Comparator<Pair> MOST_ALIKE_FIRST =
      Comparator.comparingDouble(Pair::likeness).reversed();

  private final Side asked;
  private final Side listed;
  private final List<Pair> pairs = new ArrayList<>();

  /** One name, and which of its words have a partner. */
  private static final class Side {
    final List<Term> terms;
    final boolean[] isPaired;

    Side(List<Term> terms) {
      this.terms = terms;
      isPaired = new boolean[terms.size()];
    }

    double unpairedWeight() {
      double weight = 0;
      for (int i = 0; i < isPaired.length; i++) {
        weight += isPaired[i] ? 0 : terms.get(i).weight();
      }
      return weight;
    }
  }

  /** Neighbouring words of one name. */
  private record Run(Side side, int from, int to) {
    boolean isFree() {
      for (int i = from; i < to; i++) {
        if (side.isPaired[i]) {
          return false;
        }
      }
      return true;
    }

    /** Marks the words as paired, and returns their weight. */
    double take() {
      double weight = 0;
      for (int i = from; i < to; i++) {
        side.isPaired[i] = true;
        weight += side.terms.get(i).weight();
      }
      return weight;
    }
  }

  private record Pair(Run one, Run other, double likeness) {}

  private Alignment(List<Term> asked, List<Term> listed) {
    this.asked = new Side(asked);
    this.listed = new Side(listed);
  }

  /** Returns 1 for names with the same words, and 0 for names with none in common. */
  static double score(List<Term> asked, List<Term> listed) {
    Alignment alignment = new Alignment(asked, listed);
    alignment.findPairs();
    return alignment.scoreBestPairs();
  }

  private void findPairs() {
    for (int i = 0; i < asked.terms.size(); i++) {
      for (int j = 0; j < listed.terms.size(); j++) {
        double likeness = Likeness.of(asked.terms.get(i), listed.terms.get(j));
        if (likeness > 0) {
          pairs.add(new Pair(new Run(asked, i, i + 1), new Run(listed, j, j + 1), likeness));
        }
        if (asked.terms.get(i).text().charAt(0) == listed.terms.get(j).text().charAt(0)) {
          pairWithRun(asked, i, listed, j);
          pairWithRun(listed, j, asked, i);
        }
      }
    }
  }

  /** Pairs one word with several that spell it, as Wal Mart does, or whose initials do. */
  private void pairWithRun(Side one, int index, Side several, int from) {
    String word = one.terms.get(index).text();
    List<Term> rest = several.terms.subList(from, several.terms.size());
    int spelling = countSpelling(word, rest);
    Run whole = new Run(one, index, index + 1);
    if (spelling > 1) {
      pairs.add(new Pair(whole, new Run(several, from, from + spelling), 1));
    } else if (isAcronym(word, rest)) {
      pairs.add(
          new Pair(
              whole, new Run(several, from, from + word.length()), Likeness.POSSIBLE_ABBREVIATION));
    }
  }

  /** Returns how many of the first terms spell the word together, or 0 if they do not. */
  private static int countSpelling(String word, List<Term> terms) {
    int count = 0;
    int spelled = 0;
    while (count < terms.size() && word.startsWith(terms.get(count).text(), spelled)) {
      spelled += terms.get(count++).text().length();
    }
    return spelled == word.length() && !isShortNumber(word) ? count : 0;
  }

  private static boolean isShortNumber(String word) {
    return word.length() < SHORTEST_SPLIT_NUMBER && word.chars().allMatch(Character::isDigit);
  }

  private static boolean isAcronym(String word, List<Term> terms) {
    int count = 0;
    while (count < Math.min(word.length(), terms.size())
        && terms.get(count).text().charAt(0) == word.charAt(count)) {
      count++;
    }
    return count > 1 && count == word.length() && !Word.hasDigit(word);
  }

  private double scoreBestPairs() {
    pairs.sort(MOST_ALIKE_FIRST);
    double shared = 0;
    double paired = 0;
    for (Pair pair : pairs) {
      if (pair.one.isFree() && pair.other.isFree()) {
        double weight = 2 * Math.max(pair.one.take(), pair.other.take());
        shared += weight * pair.likeness;
        paired += weight;
      }
    }
    double onlyAsked = asked.unpairedWeight();
    double onlyListed = listed.unpairedWeight();
    double score = shared == 0 ? 0 : shared / (paired + onlyAsked + onlyListed);
    return onlyAsked > 0 && onlyListed > 0 ? score * AFTER_CONTRADICTION : score;
  }
}
