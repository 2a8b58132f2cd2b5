package org.cookbook4j.timemoney.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.timemoney.cldr.Phrasebook;
import org.jspecify.annotations.Nullable;

/**
 * Finds phrases in a text, whatever their case, accents, spaces and points. One may hold a number.
 */
final class PhraseTrie<T> {
  private static final int MOST_DIGITS = 9;

  /** More blanks than this end a phrase, which keeps the search linear. */
  private static final int WIDEST_GAP = 8;

  record Match<T>(T value, int end, @Nullable BigDecimal number) {}

  private final Map<Character, PhraseTrie<T>> children = new HashMap<>();
  private final List<T> values = new ArrayList<>();

  void add(String phrase, T value) {
    PhraseTrie<T> node = this;
    for (int i = 0; i < phrase.length(); i++) {
      char c = Chars.fold(phrase.charAt(i));
      if (!isGap(c)) {
        node = node.children.computeIfAbsent(c, unused -> new PhraseTrie<>());
      }
    }
    if (!node.values.contains(value)) {
      node.values.add(value);
    }
  }

  private static boolean isGap(char folded) {
    return folded == ' ' || folded == '.' || folded == Chars.IGNORED;
  }

  /** Returns the entries that start at an index and end where a word ends, the longest last. */
  List<Match<T>> matches(String text, int start) {
    List<Match<T>> matches = new ArrayList<>();
    BigDecimal number = null;
    int end = start;
    for (PhraseTrie<T> node = this; node != null; ) {
      if (!node.values.isEmpty() && (end == start || endsWord(text, end))) {
        for (T value : node.values) {
          matches.add(new Match<>(value, end, number));
        }
      }
      int at = afterGap(text, end);
      char c = at < text.length() ? Chars.fold(text.charAt(at)) : ' ';
      Match<BigDecimal> digits = Chars.isDigit(c) ? number(text, at) : null;
      number = digits == null ? number : digits.value;
      end = digits == null ? at + 1 : digits.end;
      node =
          c == Phrasebook.NUMBER ? null : node.children.get(digits == null ? c : Phrasebook.NUMBER);
    }
    return matches;
  }

  private static boolean endsWord(String text, int end) {
    return end == text.length()
        || !Chars.continues(Chars.fold(text.charAt(end - 1)), Chars.fold(text.charAt(end)));
  }

  /** Steps over spaces, and the point of an abbreviation but not that of a sentence or a number. */
  static int afterGap(String text, int start) {
    int at = start;
    while (at < text.length() && at < start + WIDEST_GAP && isGap(Chars.fold(text.charAt(at)))) {
      boolean point = text.charAt(at) == '.';
      boolean afterDigit = at > 0 && Chars.isDigit(Chars.fold(text.charAt(at - 1)));
      boolean beforeCapital = at + 2 < text.length() && Character.isUpperCase(text.charAt(at + 2));
      if (point && (afterDigit || beforeCapital || at > start)) {
        break;
      }
      at++;
    }
    return at;
  }

  /** Reads digits with up to two decimals; three could be a group. */
  static @Nullable Match<BigDecimal> number(String text, int start) {
    int end = afterDigits(text, start);
    if (end == start || end - start > MOST_DIGITS) {
      return null;
    }
    BigDecimal value = new BigDecimal(text.substring(start, end));
    boolean mark = end < text.length() && ".,٫".indexOf(text.charAt(end)) >= 0;
    int places = mark ? afterDigits(text, end + 1) - end - 1 : 0;
    if (places == 1 || places == 2) {
      value =
          value.add(
              new BigDecimal(text.substring(end + 1, end + 1 + places)).movePointLeft(places));
      end += places + 1;
    }
    return new Match<>(value, end, value);
  }

  private static int afterDigits(String text, int start) {
    int end = start;
    while (end < text.length()
        && end <= start + MOST_DIGITS
        && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
