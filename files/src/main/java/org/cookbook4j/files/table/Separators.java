package org.cookbook4j.files.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Judges how well a separator explains a text. The right one gives rows of one width, whole numbers
 * and dates, and well-formed quotes.
 */
final class Separators {
  /** In order of preference: a comma is also a decimal mark, and the last four are common text. */
  static final String USUAL = "\t;|,\u001F\u0001~^: ";

  private static final String LIKELIER_THAN_COMMA = "\t;|";
  private static final String WEAK = "~^: ";

  /** The score of a separator that is better only than none. */
  private static final double LEAST = 0.01;

  /** A weak separator gets a quarter of its score, which is at most 1.5. */
  static final double BEST_WEAK = 1.5 / 4;

  private Separators() {}

  static boolean isWeak(char separator) {
    return WEAK.indexOf(separator) >= 0;
  }

  /** Returns those of the usual separators that are in a text and are not weak. */
  static String strongIn(String text) {
    StringBuilder found = new StringBuilder();
    for (int i = 0; i < USUAL.length(); i++) {
      char separator = USUAL.charAt(i);
      if (!isWeak(separator) && text.indexOf(separator) >= 0) {
        found.append(separator);
      }
    }
    return found.toString();
  }

  /**
   * Returns a score that is above zero if the sample looks like a table of several columns.
   *
   * @param enough a score that settles the choice, beyond which the result may be too low
   */
  static double score(Sample sample, double enough) {
    int width = sample.width();
    List<SampleRow> all = sample.rows();
    List<SampleRow> even = new ArrayList<>();
    int cut = 0;
    for (SampleRow row : all) {
      if (row.size() == width) {
        even.add(row);
      }
      cut += row.size() > 1 ? 1 : 0;
    }
    if (width == 1 || isOneColumn(sample, even, cut)) {
      return 0;
    }
    if (even.stream().allMatch(Separators::isOnlyPadded)) {
      return LEAST;
    }
    double weight = isWeak(sample.dialect().separator()) ? 0.25 : 1;
    double score =
        (even.size() + cut) / (2.0 * all.size())
            - 0.5 * sample.repaired() / all.size()
            - (holdsStrongSeparator(even) ? 0.4 : 0);
    if (weight * score <= enough) {
      int figures = even.stream().mapToInt(SampleRow::figures).sum();
      score += 0.3 * figures / ((double) even.size() * width) + (hasHeadings(even) ? 0.2 : 0);
    }
    return Math.max(LEAST, weight * score);
  }

  /** Tells whether a row was cut only at its end, or right beside another separator. */
  private static boolean isOnlyPadded(SampleRow row) {
    List<String> pieces = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    for (int i = 1; i < pieces.size(); i++) {
      if (!pieces.get(i).matches("(?s)\"?[,;].*") && !pieces.get(i - 1).matches("(?s).*[,;]\"?")) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOneColumn(Sample sample, List<SampleRow> even, int cut) {
    char separator = sample.dialect().separator();
    List<SampleRow> all = sample.rows();
    if (isWeak(separator)) {
      boolean isText = separator == ' ' && even.get(even.size() - 1).figures() == 0;
      boolean isTime =
          separator == ':' && (isAllFigures(even.get(0)) || isTime(even.get(even.size() - 1)));
      return all.size() < 2 || all.get(0).size() == 1 || cut < all.size() || isText || isTime;
    }
    if (all.get(0).size() > 1) {
      return false;
    }
    int first = 0;
    while (all.get(first).size() == 1) {
      first++;
    }
    boolean isRare = 2 * cut < all.size() - first || (cut == 1 && !all.get(first).afterGap());
    boolean belowHeading = !all.get(1).afterGap() && sample.spaced() == cut && sample.quoted() == 0;
    return isRare
        || (belowHeading && !hasHeadings(even))
        || (separator == ',' && first == 1 && areDecimals(all.subList(1, all.size())));
  }

  /** Tells whether words stand above figures. */
  private static boolean hasHeadings(List<SampleRow> rows) {
    return rows.get(0).figures() == 0 && rows.stream().anyMatch(row -> row.figures() > 0);
  }

  private static boolean isAllFigures(SampleRow row) {
    return row.figures() == row.size();
  }

  private static boolean isTime(SampleRow row) {
    return String.join(":", row.cells())
        .matches("(?:\\S+[ T])?\\d\\d?:[0-5]\\d(?::[0-5]\\d)?[^:]*");
  }

  /** Below a single heading, {@code 1,5} is one number. */
  private static boolean areDecimals(List<SampleRow> rows) {
    for (SampleRow row : rows) {
      boolean isFraction = row.size() == 2 && row.cells().get(1).matches("\\d+\\D{0,4}");
      if (row.figures() < row.size() || (row.size() > 1 && !isFraction)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether every row still holds the same likelier separator. */
  private static boolean holdsStrongSeparator(List<SampleRow> rows) {
    for (int i = 0; i < LIKELIER_THAN_COMMA.length(); i++) {
      char strong = LIKELIER_THAN_COMMA.charAt(i);
      int holding = 0;
      while (holding < rows.size()
          && String.join("", rows.get(holding).cells()).indexOf(strong) >= 0) {
        holding++;
      }
      if (holding == rows.size()) {
        return true;
      }
    }
    return false;
  }
}
