package org.cookbook4j.text.html;

import java.util.Locale;
import org.jsoup.nodes.Element;

/** Makes the bullets or numbers of one list. */
final class HtmlList {
  private static final String[] NUMERALS = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };
  private static final int[] NUMERAL_VALUES = {
    1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1
  };
  private static final int LARGEST_NUMERAL = 3999;
  private static final int LETTERS = 26;

  private final Element list;
  private final int step;
  private long next;

  HtmlList(Element list) {
    this.list = list;
    this.step = list.hasAttr("reversed") ? -1 : 1;
    this.next = number(list, "start", step < 0 ? list.childrenSize() : 1);
  }

  /** Returns a whole-number attribute, or {@code otherwise} if it is absent or malformed. */
  static long number(Element element, String attribute, long otherwise) {
    String value = element.attr(attribute).strip();
    return !value.isEmpty() && value.matches("-?\\d{1,9}") ? Long.parseLong(value) : otherwise;
  }

  String marker(Element item) {
    if (!list.normalName().equals("ol")) {
      return "* ";
    }
    long number = number(item, "value", next);
    next = number + step;
    return switch (number > 0 ? list.attr("type") : "1") {
          case "a" -> letters(number);
          case "A" -> letters(number).toUpperCase(Locale.ROOT);
          case "i" -> numeral(number);
          case "I" -> numeral(number).toUpperCase(Locale.ROOT);
          default -> Long.toString(number);
        }
        + ". ";
  }

  private static String letters(long number) {
    StringBuilder letters = new StringBuilder();
    for (long rest = number; rest > 0; rest = (rest - 1) / LETTERS) {
      letters.append((char) ('a' + (rest - 1) % LETTERS));
    }
    return letters.reverse().toString();
  }

  private static String numeral(long number) {
    if (number > LARGEST_NUMERAL) {
      return Long.toString(number);
    }
    StringBuilder numeral = new StringBuilder();
    int rest = (int) number;
    for (int i = 0; i < NUMERALS.length; i++) {
      numeral.append(NUMERALS[i].repeat(rest / NUMERAL_VALUES[i]));
      rest %= NUMERAL_VALUES[i];
    }
    return numeral.toString();
  }
}
