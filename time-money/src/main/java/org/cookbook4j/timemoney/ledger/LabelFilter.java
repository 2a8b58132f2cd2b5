package org.cookbook4j.timemoney.ledger;

import static java.util.Comparator.comparing;

import java.util.Collections;
import java.util.List;

/** Turns away the cells that hold no label, by the endings of their words. It makes no object. */
final class LabelFilter {
  /** A longer cell is a description. */
  private static final int LONGEST_LABEL = 80;

  /** A cell of this length between two digits is a date or a figure. */
  private static final int LONGEST_FIGURE = 10;

  private static final char FIRST_ASIAN = '\u2e80';

  // A word's ending is its last five letters, at 12 bits each; an Asian word is two characters.
  private static final int LETTER_BITS = 12;
  private static final long ENDING = (1L << (5 * LETTER_BITS)) - 1;
  private static final long ASIAN_ENDING = (1L << (2 * LETTER_BITS)) - 1;

  /** A few hundred endings among 2^18 bits let one word in a thousand through. */
  private static final int FILTER_BITS = 18;

  private static final long[] FILTER = new long[(1 << FILTER_BITS) / Long.SIZE];
  private static final char NO_LETTER = 1;
  private static final char ACCENT = 2;

  static {
    Vocabulary.PHRASES.keySet().forEach(LabelFilter::addToFilter);
    Vocabulary.ENDINGS.keySet().forEach(LabelFilter::addToFilter);
  }

  /** Each character's plain small letter, filled in as characters are met. Races are harmless. */
  private static final char[] LETTERS = new char[FIRST_ASIAN];

  private LabelFilter() {}

  private static void addToFilter(String phrase) {
    String longest = Collections.max(List.of(phrase.split(" ", -1)), comparing(String::length));
    long ending = 0;
    for (int i = 0; i < longest.length(); i++) {
      ending = append(ending, longest.charAt(i));
    }
    int bit = bitOf(longest.charAt(0) < FIRST_ASIAN ? ending : ending & ASIAN_ENDING);
    FILTER[bit >>> 6] |= 1L << bit;
  }

  private static long append(long ending, char letter) {
    return ((ending << LETTER_BITS) | (letter & ((1 << LETTER_BITS) - 1))) & ENDING;
  }

  private static int bitOf(long ending) {
    return (int) ((ending * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - FILTER_BITS));
  }

  private static boolean passes(long ending) {
    int bit = bitOf(ending);
    return (FILTER[bit >>> 6] & (1L << bit)) != 0;
  }

  /** Tells whether a cell needs a closer look, which one in a thousand does in vain. */
  static boolean mayBeLabel(CharSequence cell) {
    int length = cell.length();
    while (length > 0 && cell.charAt(length - 1) == ' ') {
      length--;
    }
    if (length == 0
        || length > LONGEST_LABEL
        || (length <= LONGEST_FIGURE
            && Character.isDigit(cell.charAt(0))
            && Character.isDigit(cell.charAt(length - 1)))) {
      return false;
    }
    boolean isSpacedOut = length >= 5 && cell.charAt(1) == ' ' && cell.charAt(3) == ' ';
    return isSpacedOut || hasEnding(cell, length);
  }

  /** No processor can predict where words end, so this tests a mask and does not branch. */
  private static boolean hasEnding(CharSequence cell, int length) {
    long word = 0;
    long asian = 0;
    long found = 0;
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      char letter = c < 0x80 ? (char) (c | 0x20) : c < FIRST_ASIAN ? letterOf(c) : NO_LETTER;
      // The ideographic space pads labels such as 合　計, and 計 alone is a total.
      if (c > '\u3000') {
        asian = append(asian, c) & ASIAN_ENDING;
        found |= passes(asian) || c == '計' ? 1 : 0;
      }
      if (letter != ACCENT) {
        int outsideWord = (letter - 'a') >> (Integer.SIZE - 1);
        int bit = bitOf(word & outsideWord);
        found |= FILTER[bit >>> 6] >>> bit;
        word = append(word, letter) & ~outsideWord;
      }
    }
    return (found & 1) != 0 || (word != 0 && passes(word));
  }

  private static char letterOf(char c) {
    if (LETTERS[c] == 0) {
      String folded = Vocabulary.fold(String.valueOf(c));
      boolean accent = Character.getType(c) == Character.NON_SPACING_MARK;
      LETTERS[c] = !folded.isEmpty() ? folded.charAt(0) : accent ? ACCENT : NO_LETTER;
    }
    return LETTERS[c];
  }
}
