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
  private static final String SIGNS = "+-−–.,'’%()/: \u00A0\u202F";
  private static final int LONGEST_FIGURE = 40;

  /** A currency code or a month may stand beside the digits. */
  private static final int MOST_LETTERS = 3;

  static CellKind of(String cell) {
    if (cell.isEmpty()) {
      return BLANK;
    }
    if (cell.length() <= 4
        && !Character.isDigit(cell.charAt(0))
        && PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT))) {
      return MISSING;
    }
    return cell.length() > LONGEST_FIGURE ? TEXT : ofFigure(cell);
  }

  private static CellKind ofFigure(String cell) {
    int digits = 0;
    int letters = 0;
    int dateMarks = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < 0x80 ? c >= '0' && c <= '9' : Character.isDigit(c)) {
        digits++;
      } else if (c >= 'A' && Character.isLetter(c)) {
        if (++letters > MOST_LETTERS) {
          return TEXT;
        }
      } else if (SIGNS.indexOf(c) < 0 && Character.getType(c) != Character.CURRENCY_SYMBOL) {
        return TEXT;
      } else if (digits > 0 && i < cell.length() - 1 && (c == '-' || c == '/' || c == ':')) {
        dateMarks++;
      }
    }
    // Q1 and FY2024 are names.
    if (letters >= digits
        || (letters > 0 && Character.isLetter(cell.charAt(0)) && cell.indexOf(' ') < 0)) {
      return TEXT;
    }
    if (digits == 4 && cell.length() == 4 && (cell.startsWith("19") || cell.startsWith("20"))) {
      return YEAR;
    }
    boolean dotted = cell.length() == 10 && cell.charAt(2) == '.' && cell.charAt(5) == '.';
    return dateMarks > 0 || dotted ? DATE : NUMBER;
  }

  boolean isFigure() {
    return this == NUMBER || this == YEAR || this == DATE;
  }
}
