package org.cookbook4j.files.table;

import java.util.Locale;
import java.util.Set;

/** What a cell looks like at a glance, which is enough to tell a heading from the data below it. */
enum CellKind {
  BLANK,
  /** A placeholder such as {@code N/A}, which says nothing about its column. */
  MISSING,
  TEXT,
  NUMBER,
  /** A number that may be a heading too. */
  YEAR,
  DATE;

  private static final Set<String> PLACEHOLDERS =
      Set.of("na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "--", "–", ".", "..", "?");

  /** What may stand in a figure, beside points, spaces and the marks of a date. */
  private static final String SIGNS = "+−–,'’%()\u00A0\u202F";

  private static final int LONGEST_FIGURE = 40;

  /** A currency code or a month may stand beside the digits. */
  private static final int MOST_LETTERS = 3;

  static CellKind of(String cell) {
    return of(cell.toCharArray(), 0, cell.length());
  }

  static CellKind of(char[] text, int start, int end) {
    int length = end - start;
    if (length == 0) {
      return BLANK;
    }
    if (length <= 4
        && !isDigit(text[start])
        && PLACEHOLDERS.contains(new String(text, start, length).toLowerCase(Locale.ROOT))) {
      return MISSING;
    }
    return length > LONGEST_FIGURE ? TEXT : ofFigure(text, start, end);
  }

  private static CellKind ofFigure(char[] text, int start, int end) {
    int digits = 0;
    int letters = 0;
    int dateMarks = 0;
    boolean hasSpace = false;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (isDigit(c)) {
        digits++;
      } else if (c >= 'A' && Character.isLetter(c)) {
        if (++letters > MOST_LETTERS) {
          return TEXT;
        }
      } else if (c == '-' || c == '/' || c == ':') {
        dateMarks += digits > 0 && i < end - 1 ? 1 : 0;
      } else if (c == ' ') {
        hasSpace = true;
      } else if (c != '.'
          && SIGNS.indexOf(c) < 0
          && Character.getType(c) != Character.CURRENCY_SYMBOL) {
        return TEXT;
      }
    }
    // Q1 and FY2024 are names.
    boolean isName = letters > 0 && !hasSpace && Character.isLetter(text[start]);
    if (letters >= digits || isName) {
      return TEXT;
    }
    if (digits == 4 && end - start == 4 && isCentury(text[start], text[start + 1])) {
      return YEAR;
    }
    boolean dotted = end - start == 10 && text[start + 2] == '.' && text[start + 5] == '.';
    return dateMarks > 0 || dotted ? DATE : NUMBER;
  }

  private static boolean isDigit(char c) {
    return c < 0x80 ? c >= '0' && c <= '9' : Character.isDigit(c);
  }

  private static boolean isCentury(char first, char second) {
    return (first == '1' && second == '9') || (first == '2' && second == '0');
  }

  boolean isFigure() {
    return this == NUMBER || this == YEAR || this == DATE;
  }
}
