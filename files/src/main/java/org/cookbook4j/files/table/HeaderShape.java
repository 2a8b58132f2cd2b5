package org.cookbook4j.files.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds a header whose headings are not known. It is the row that spans the columns in use and has
 * words above their numbers and dates; a title spans too few of them.
 */
final class HeaderShape {
  private static final double LEAST_SPAN = 0.5;
  private static final double PENALTY = 0.3;

  /** How far a later row must beat an earlier one; further if no figures can confirm it. */
  private static final double MARGIN = 0.15;

  private static final double MARGIN_AMONG_WORDS = 0.28;

  private final List<SampleRow> rows;
  private final CellKind[] columns;
  private final int bodyWidth;

  /** A blank line after every row sets none of them apart. */
  private final boolean doubleSpaced;

  private int used;
  private int figures;

  private HeaderShape(List<SampleRow> rows) {
    this.rows = rows;
    int widest = Sample.widest(rows);
    List<SampleRow> body = body(rows);
    bodyWidth = body.isEmpty() ? widest : Sample.widest(body);
    doubleSpaced = rows.size() > 2 && rows.stream().skip(1).allMatch(SampleRow::afterGap);
    columns = new CellKind[widest];
    for (int column = 0; column < widest; column++) {
      columns[column] = kindOf(body, column);
      used += columns[column] == CellKind.BLANK ? 0 : 1;
      figures += columns[column].isFigure() ? 1 : 0;
    }
  }

  /** Returns the header among rows, of which there is at least one. */
  static SampleRow find(List<SampleRow> rows) {
    return new HeaderShape(rows).best();
  }

  /** Tells whether the row taken as the header has figures wherever the rows below it have. */
  static boolean looksLikeData(SampleRow header, List<SampleRow> rows) {
    return header.figures() > 0 && new HeaderShape(rows).isData(header);
  }

  /** Leaves out titles, footers and the first row that is about as full as any. */
  private static List<SampleRow> body(List<SampleRow> rows) {
    int fullest = 0;
    for (SampleRow row : rows) {
      fullest = Math.max(fullest, row.filled());
    }
    int first = 0;
    while (3 * rows.get(first).filled() < 2 * fullest) {
      first++;
    }
    // A full row near the end is a footer, or a row whose cells have slipped.
    first = first > rows.size() / 2 && rows.get(0).filled() > 2 ? 0 : first;
    List<SampleRow> below = rows.subList(Math.min(first + 1, rows.size() - 1), rows.size());
    List<SampleRow> wide = new ArrayList<>(below);
    wide.removeIf(row -> row.filled() <= 1);
    return wide.isEmpty() ? below : wide;
  }

  @SuppressWarnings("EnumOrdinal")
  private static CellKind kindOf(List<SampleRow> body, int column) {
    int[] counts = new int[CellKind.values().length];
    for (SampleRow row : body) {
      CellKind kind = row.kind(column);
      // The other rows cannot outvote a majority, and need not be looked at.
      if (2 * ++counts[kind.ordinal()] > body.size()
          && (kind == CellKind.TEXT || kind.isFigure())) {
        return kind == CellKind.YEAR ? CellKind.DATE : kind;
      }
    }
    int numbers = counts[CellKind.NUMBER.ordinal()];
    int dates = counts[CellKind.YEAR.ordinal()] + counts[CellKind.DATE.ordinal()];
    if (4 * (body.size() - counts[CellKind.BLANK.ordinal()]) < body.size()) {
      return CellKind.BLANK;
    }
    if (numbers + dates == 0 || numbers + dates < counts[CellKind.TEXT.ordinal()]) {
      return CellKind.TEXT;
    }
    return numbers > dates ? CellKind.NUMBER : CellKind.DATE;
  }

  private SampleRow best() {
    SampleRow best = rows.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < rows.size(); i++) {
      SampleRow row = rows.get(i);
      double span = span(row);
      if (span <= LEAST_SPAN || (row.filled() == 1 && best.filled() > 1)) {
        continue;
      }
      boolean standsApart = !doubleSpaced && i + 1 < rows.size() && rows.get(i + 1).afterGap();
      boolean isLabel = row.cells().get(0).endsWith(":") || row.cells().get(0).startsWith("# ");
      double score =
          span
              + contrast(row)
              - (standsApart && span < 1 ? PENALTY : 0)
              - (isLabel || isWideTitle(i) ? PENALTY : 0);
      // Lines of a key and a value fit a table of two columns, and only a gap tells them from it.
      if (row.filled() <= 2) {
        boolean startsBlock = !doubleSpaced && row.afterGap() && !row.cells().equals(best.cells());
        score += standsApart ? -PENALTY : startsBlock && i > 0 && contrast(row) == 1 ? PENALTY : 0;
      }
      if (score > bestScore + (figures > 0 ? MARGIN : MARGIN_AMONG_WORDS)
          && (figures > 0 || !isPlainHeader(best, bestScore))
          && !(bestScore > 1 && row.numbers() > best.numbers())) {
        best = row;
        bestScore = score;
      }
      if (i + 1 < rows.size()
          && !standsApart
          && !isLabel
          && isData(row)
          && isData(rows.get(i + 1))) {
        break;
      }
    }
    return best;
  }

  /** A title with commas sticks out over the table, and the true header has the table's width. */
  private boolean isWideTitle(int index) {
    return index + 1 < rows.size()
        && rows.get(index).filled() > bodyWidth
        && rows.get(index + 1).filled() == bodyWidth
        && contrast(rows.get(index + 1)) == 1;
  }

  /** Among words alone, a row as long as the rest is the header even if a heading is missing. */
  private boolean isPlainHeader(SampleRow row, double score) {
    return score >= span(row) && row.size() >= used && row.filled() > 2;
  }

  /** A table's corner is often left empty, and counts as filled. */
  private double span(SampleRow row) {
    int spanned = 0;
    boolean isCorner = used > 1;
    for (int column = 0; column < columns.length; column++) {
      if (columns[column] != CellKind.BLANK) {
        spanned += isCorner || row.kind(column) != CellKind.BLANK ? 1 : 0;
        isCorner = false;
      }
    }
    return used == 0 ? 1 : spanned / (double) used;
  }

  /** Returns the share of the columns of figures in which the row has something else. */
  private double contrast(SampleRow row) {
    int unlike = 0;
    for (int column = 0; column < columns.length; column++) {
      unlike += isHeading(row, column) ? 1 : 0;
    }
    return figures == 0 ? 0 : unlike / (double) figures;
  }

  private boolean isHeading(SampleRow row, int column) {
    CellKind kind = row.kind(column);
    boolean isPeriod = kind == CellKind.YEAR || kind == CellKind.DATE;
    return columns[column].isFigure()
        && (kind == CellKind.TEXT || (isPeriod && columns[column] == CellKind.NUMBER));
  }

  private boolean isData(SampleRow row) {
    int alike = 0;
    for (int column = 0; column < columns.length; column++) {
      boolean isFigure = columns[column].isFigure() && row.kind(column).isFigure();
      alike += isFigure && !isHeading(row, column) ? 1 : 0;
    }
    return 2 * alike > figures && span(row) > 2.0 / 3;
  }
}
