package org.cookbook4j.common.html;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the bullets or numbers of one list. */
public final class ListLabels {
  private static final Pattern LIST_STYLE =
      Attributes.property("list-style(?:-type)?", "(?:lower|upper)-(?:alpha|latin|roman)|decimal");
  private static final String[] NUMERALS = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };
  private static final int[] NUMERAL_VALUES = {
    1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1
  };
  private static final int LARGEST_NUMERAL = 3999;
  private static final int LETTERS = 26;

  /** The value of HTML's {@code type}, or an empty string for bullets. */
  private final String type;

  private final int step;
  private long next;

  /** Starts a list whose element has this tag and this many items. */
  public ListLabels(String tag, Attributes list, int items) {
    type = typeOf(list, tag.equals("ol") ? "1" : "");
    step = list.has("reversed") ? -1 : 1;
    next = list.number("start", step < 0 ? items : 1);
  }

  /** Counts an item, and returns its number with a full stop, or else {@code bullet}. */
  public String next(Attributes item, String bullet) {
    long number = item.number("value", (int) next);
    next = number + step;
    String own = typeOf(item, type);
    if (own.isEmpty()) {
      return bullet;
    }
    return switch (number > 0 ? own : "1") {
          case "a" -> letters(number);
          case "A" -> letters(number).toUpperCase(Locale.ROOT);
          case "i" -> numeral(number);
          case "I" -> numeral(number).toUpperCase(Locale.ROOT);
          default -> Long.toString(number);
        }
        + ".";
  }

  /** A style wins over the attribute, and that over what the element inherits. */
  private static String typeOf(Attributes element, String inherited) {
    Matcher style = LIST_STYLE.matcher(element.get("style"));
    if (!style.find()) {
      String type = element.get("type");
      return type.length() == 1 && "1aAiI".contains(type) ? type : inherited;
    }
    String name = style.group(1).toLowerCase(Locale.ROOT);
    String type = name.equals("decimal") ? "1" : name.endsWith("roman") ? "i" : "a";
    return name.startsWith("upper") ? type.toUpperCase(Locale.ROOT) : type;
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
