package org.cookbook4j.text.names;

import org.cookbook4j.text.names.Word.Kind;
import org.cookbook4j.text.similar.BitParallel;
import org.cookbook4j.text.similar.Slips;

/**
 * Says how surely two words are one, from 0 to 1. The figures follow from the strict cutoff of 0.8:
 * a likeness of 0.6 or more needs one equal word beside it to reach that, and a lower one needs
 * two.
 */
final class Likeness {
  /**
   * For a word that is plainly shortened: J for John, or Mgr for Manager. It lets Mr J Smith match
   * John Smith, but not B Tech match Bright Technologies.
   */
  private static final double ABBREVIATION = 0.73;

  /** For a word that may be shortened, or may be whole: Green for Greenwood, or NY for New York. */
  static final double POSSIBLE_ABBREVIATION = 0.55;

  /** Below this, words differ: a wrong letter in four makes Mary of Mark. */
  private static final double LEAST_FOR_TYPO = 0.65;

  /** What one letter is worth, in the costs of {@link Slips}: about one slip of the middle kind. */
  private static final double LETTER = 16;

  /** One slip in a word of two letters leaves too little of it. */
  private static final int SHORTEST_WITH_TYPO = 3;

  private Likeness() {}

  static double of(Term asked, Term listed) {
    Word one = asked.word();
    Word other = listed.word();
    if (one.meaning().equals(other.meaning()) || one.text().equals(other.text())) {
      return 1;
    } else if (one.kind() == Kind.CODE
        || other.kind() == Kind.CODE
        || (one.isListed() && other.isListed())) {
      return 0;
    }
    double abbreviation = Math.max(asAbbreviation(one, other), asAbbreviation(other, one));
    return Math.max(abbreviation, asTypo(asked, listed));
  }

  private static double asTypo(Term asked, Term listed) {
    Word one = asked.word();
    Word other = listed.word();
    // A word that is in use is more likely meant than mistyped.
    double letter = asked.isKnown() ? LETTER / 2 : LETTER;
    if (one.isListed() || other.isListed()) {
      // Ordinary words lie close together: two edits make Training of Trading.
      return Math.max(
          asTypo(one.text(), other.text(), 1, letter),
          asTypo(one.meaning(), other.meaning(), 1, letter));
    }
    // The more names have a word, the more likely that a word near it is a typo for it.
    return asTypo(one.text(), other.text(), Integer.MAX_VALUE, letter * (2 - listed.weight()));
  }

  private static double asTypo(String typed, String meant, int mostEdits, double letter) {
    int length = Math.min(typed.length(), meant.length());
    int limit = Math.min(mostEdits, length / 2);
    if (length < SHORTEST_WITH_TYPO || BitParallel.distance(typed, meant, limit, true) > limit) {
      return 0;
    }
    double likeness = 1 - Slips.costOfCopying(typed, meant) / (letter * length);
    return likeness < LEAST_FOR_TYPO ? 0 : likeness;
  }

  private static double asAbbreviation(Word brief, Word full) {
    String letters = brief.text();
    if (letters.charAt(0) != full.text().charAt(0) || brief.isOptional() || full.isOptional()) {
      return 0;
    }
    boolean isPrefix = full.text().startsWith(letters);
    if (!isPrefix && !isContraction(letters, full.text())) {
      return 0;
    }
    boolean isPlain = brief.isInitial() || (letters.length() > 2 && (!isPrefix || full.isListed()));
    return isPlain ? ABBREVIATION : POSSIBLE_ABBREVIATION;
  }

  /** Tells whether the inner letters are consonants, and all are in the full word in this order. */
  private static boolean isContraction(String brief, String full) {
    int at = 0;
    for (int i = 1; i < brief.length(); i++) {
      char letter = brief.charAt(i);
      at = full.indexOf(letter, at + 1);
      if (at < 0 || (i < brief.length() - 1 && "bcdfghjklmnpqrstvwxz".indexOf(letter) < 0)) {
        return false;
      }
    }
    return true;
  }
}
