package org.cookbook4j.timemoney.ledger;

import static java.util.Comparator.comparing;

import java.util.Collections;
import java.util.List;

/** Turns away the cells that hold no label, by a hash of each word. It makes no object. */
final class LabelFilter {
  /** A longer cell is a description. */
  private static final int LONGEST_LABEL = 80;

  /** A cell of this length between two digits is a date or a figure. */
  private static final int LONGEST_FIGURE = 10;

  private static final char FIRST_ASIAN = '\u2e80';

  // A word goes by its last ten letters, the end of a compound by five, and an Asian word by two.
  private static final int LETTER_BITS = 6;
  private static final long WORD = (1L << (10 * LETTER_BITS)) - 1;
  private static final long ENDING = (1L << (5 * LETTER_BITS)) - 1;

  /** A few hundred words among 2^18 bits let one word in a thousand through. */
  private static final int FILTER_BITS = 18;

  private static final long[] FILTER = new long[(1 << FILTER_BITS) / Long.SIZE];

  // These stand for the characters that are no letters, and so lie below all letters.
  private static final char NO_LETTER = 1;
  private static final char ACCENT = 2;

  static {
    Vocabulary.PHRASES.keySet().forEach(phrase -> addToFilter(phrase, WORD));
    Vocabulary.ENDINGS.keySet().forEach(ending -> addToFilter(ending, ENDING));
  }

  /** Each character's plain small letter, filled in as characters are met. Races are harmless. */
  private static final char[] LETTERS = new char[FIRST_ASIAN];

  static {
    // With ASCII known, the compiler can leave the learning out of the loop over most cells.
    for (char c = 0; c < 0x80; c++) {
      LETTERS[c] = Character.isLetter(c) ? Character.toLowerCase(c) : NO_LETTER;
    }
  }

  private LabelFilter() {}

  private static void addToFilter(String phrase, long mask) {
    String longest = Collections.max(List.of(phrase.split(" ", -1)), comparing(String::length));
    long word = 0;
    int asian = 0;
    for (int i = 0; i < longest.length(); i++) {
      word = append(word, longest.charAt(i));
      asian = asian << Character.SIZE | longest.charAt(i);
    }
    int bit = bitOf(longest.charAt(0) < FIRST_ASIAN ? word & mask : asian);
    FILTER[bit >>> 6] |= 1L << bit;
  }

  private static long append(long word, char letter) {
    return ((word << LETTER_BITS) | (letter & ((1 << LETTER_BITS) - 1))) & WORD;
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
    return isSpacedOut || hasListedWord(cell, length);
  }

  private static boolean hasListedWord(CharSequence cell, int length) {
    long word = 0;
    long lastWord = 0;
    int asian = 0;
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      char letter = c < FIRST_ASIAN ? letterOf(c) : NO_LETTER;
      if (letter > ACCENT) {
        word = append(word, letter);
      } else if (letter == NO_LETTER) {
        // The ideographic space pads labels such as 合　計, and 計 alone is a total.
        asian = c > '\u3000' ? asian << Character.SIZE | c : asian;
        if (passes(word) || (c > '\u3000' && (passes(asian) || c == '計'))) {
          return true;
        }
        lastWord = word == 0 ? lastWord : word;
        word = 0;
      }
    }
    return passes(word) || passes((word == 0 ? lastWord : word) & ENDING);
  }

  private static char letterOf(char c) {
    char known = LETTERS[c];
    return known != 0 ? known : learn(c);
  }

  private static char learn(char c) {
    String folded = Vocabulary.fold(String.valueOf(c));
    boolean accent = Character.getType(c) == Character.NON_SPACING_MARK;
    LETTERS[c] = !folded.isEmpty() ? folded.charAt(0) : accent ? ACCENT : NO_LETTER;
    return LETTERS[c];
  }
}
