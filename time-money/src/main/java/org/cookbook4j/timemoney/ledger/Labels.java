package org.cookbook4j.timemoney.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the label in a cell. Nearly all cells have none, and a filter on the endings of their words
 * turns those away without making an object.
 */
final class Labels {
  /** A longer cell is a description. */
  private static final int LONGEST_LABEL = 80;

  /** A cell of this length between two digits is a date or a figure. */
  private static final int LONGEST_FIGURE = 10;

  private static final Pattern SPACED_LETTERS = Pattern.compile("\\p{L}(?: \\p{L}){2,}+");
  private static final int MOST_CACHED = 4_096;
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
    Stream.of(
            LabelWords.TOTALS,
            LabelWords.SURE_TOTALS,
            LabelWords.HINTS,
            LabelWords.BALANCES,
            LabelWords.BALANCE_HINTS,
            LabelWords.SURE_BALANCES,
            LabelWords.STATISTICS,
            LabelWords.EXTREMES,
            LabelWords.ASIAN_TOTALS,
            LabelWords.ASIAN_BALANCES,
            LabelWords.ASIAN_CARRIED)
        .flatMap(List::stream)
        .forEach(Labels::addToFilter);
  }

  /** Each character's plain small letter, filled in as characters are met. */
  private final char[] letters = new char[FIRST_ASIAN];

  private final Map<String, Label> cache = new HashMap<>();

  private static void addToFilter(String phrase) {
    String longest = "";
    for (String word : phrase.split(" ", -1)) {
      longest = word.length() >= longest.length() ? word : longest;
    }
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

  Label of(CharSequence cell) {
    if (!mayBeLabel(cell)) {
      return Label.NONE;
    }
    if (cache.size() == MOST_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(cell.toString(), text -> read(LabelWords.fold(text)));
  }

  /** Tells whether a cell needs a closer look, which one in a thousand does in vain. */
  boolean mayBeLabel(CharSequence cell) {
    int length = cell.length();
    while (length > 0 && cell.charAt(length - 1) == ' ') {
      length--;
    }
    if (length == 0
        || length > LONGEST_LABEL
        || (length <= LONGEST_FIGURE
            && isDigit(cell.charAt(0))
            && isDigit(cell.charAt(length - 1)))) {
      return false;
    }
    if (length >= 5 && cell.charAt(1) == ' ' && cell.charAt(3) == ' ') {
      return true;
    }
    // No processor can predict where words end, so this loop tests a mask instead of branching.
    long word = 0;
    long found = 0;
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      if (c >= 0x80) {
        return (found & 1) != 0 || mayEndInLabel(cell, i, length, word);
      }
      char small = (char) (c | 0x20);
      int outsideWord = ((small - 'a') | ('z' - small)) >> (Integer.SIZE - 1);
      int bit = bitOf(word & outsideWord);
      found |= FILTER[bit >>> 6] >>> bit;
      word = append(word, small) & ~outsideWord;
    }
    return (found & 1) != 0 || (word != 0 && passes(word));
  }

  /** Goes on from the first character outside ASCII, in a word that starts with {@code begun}. */
  private boolean mayEndInLabel(CharSequence cell, int from, int length, long begun) {
    long word = begun;
    long asian = 0;
    for (int i = from; i < length; i++) {
      char c = cell.charAt(i);
      char letter = c < FIRST_ASIAN ? letterOf(c) : NO_LETTER;
      if (letter > ACCENT) {
        word = append(word, letter);
      } else if (letter == NO_LETTER) {
        // The ideographic space pads labels such as 合　計, and 計 alone is a total.
        asian = c > '\u3000' ? append(asian, c) & ASIAN_ENDING : asian;
        if ((word != 0 && passes(word)) || (c > '\u3000' && (passes(asian) || c == '計'))) {
          return true;
        }
        word = 0;
      }
    }
    return word != 0 && passes(word);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private char letterOf(char c) {
    if (letters[c] == 0) {
      String folded = LabelWords.fold(String.valueOf(c));
      boolean accent = Character.getType(c) == Character.NON_SPACING_MARK;
      letters[c] = !folded.isEmpty() ? folded.charAt(0) : accent ? ACCENT : NO_LETTER;
    }
    return letters[c];
  }

  private static Label read(String letters) {
    // Reports stress a word by spacing it out, as in T O T A L.
    String folded = SPACED_LETTERS.matcher(letters).matches() ? letters.replace(" ", "") : letters;
    List<String> words =
        Stream.of(folded.split(" ", -1)).filter(w -> !LabelWords.FILLERS.contains(w)).toList();
    return readTotal(folded, words)
        .orStronger(readBalance(folded, words))
        .orStronger(readAsian(folded.replace(" ", "")));
  }

  private static Label readTotal(String folded, List<String> words) {
    if (hasAny(folded, LabelWords.SURE_TOTALS)) {
      return Label.SURE_TOTAL;
    }
    if (hasAny(folded, LabelWords.TOTALS)
        || words.stream().anyMatch(w -> LabelWords.TOTAL_ENDINGS.stream().anyMatch(w::endsWith))) {
      return words.size() == 1 || LabelWords.TOTALS.contains(folded)
          ? Label.TOTAL
          : Label.TOTAL_IN_NAME;
    }
    if (words.size() <= 3 && hasAny(folded, LabelWords.STATISTICS)) {
      return Label.STATISTIC;
    }
    if (LabelWords.EXTREMES.contains(folded)) {
      return Label.EXTREME;
    }
    return words.size() <= 4 && hasAny(folded, LabelWords.HINTS) ? Label.HINT : Label.NONE;
  }

  private static Label readBalance(String folded, List<String> words) {
    String rest = " " + folded + " ";
    for (String phrase : LabelWords.SURE_BALANCES) {
      rest = rest.replace(" " + phrase + " ", " ");
    }
    boolean sure = rest.length() < folded.length() + 2;
    if (!sure && !hasAny(folded, LabelWords.BALANCES)) {
      boolean isHint = words.size() <= 2 && hasAny(folded, LabelWords.BALANCE_HINTS);
      return isHint ? Label.BALANCE_IN_NAME : Label.NONE;
    }
    List<String> others =
        Stream.of(rest.split(" ", -1))
            .filter(word -> words.contains(word) && !LabelWords.BALANCES.contains(word))
            .toList();
    if (!LabelWords.BALANCE_KINDS.containsAll(others)) {
      boolean qualified = sure || others.stream().anyMatch(LabelWords.BALANCE_KINDS::contains);
      return qualified ? Label.BALANCE : Label.BALANCE_IN_NAME;
    }
    return sure || !others.isEmpty() ? Label.SURE_BALANCE : Label.BALANCE;
  }

  private static Label readAsian(String joined) {
    boolean carried = LabelWords.ASIAN_CARRIED.stream().anyMatch(joined::contains);
    if (LabelWords.ASIAN_BALANCES.stream().anyMatch(joined::endsWith)) {
      return carried ? Label.SURE_BALANCE : Label.BALANCE;
    }
    if (joined.endsWith("繰越") || joined.endsWith("结转") || joined.endsWith("이월")) {
      return Label.SURE_BALANCE;
    }
    if (LabelWords.ASIAN_TOTALS.contains(joined) || joined.equals("計")) {
      return Label.SURE_TOTAL;
    }
    if (LabelWords.ASIAN_TOTALS.stream().anyMatch(joined::contains)) {
      return Label.TOTAL_IN_NAME;
    }
    return joined.endsWith("計") ? Label.HINT : Label.NONE;
  }

  private static boolean hasAny(String folded, List<String> phrases) {
    for (String phrase : phrases) {
      for (int at = folded.indexOf(phrase); at >= 0; at = folded.indexOf(phrase, at + 1)) {
        int end = at + phrase.length();
        if ((at == 0 || folded.charAt(at - 1) == ' ')
            && (end == folded.length() || folded.charAt(end) == ' ')) {
          return true;
        }
      }
    }
    return false;
  }
}
