package org.cookbook4j.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The first rows of a text that are not blank, as one separator cuts them.
 *
 * @param repaired how many of them have a stray quote
 * @param quoted how many of them have a cell in quotes
 * @param spaced how many of them have a space after their first cut, as {@code Doe, Jo} does
 */
record Sample(
    Dialect dialect, List<SampleRow> rows, int width, int repaired, int quoted, int spaced) {
  /** Reads up to {@code most} rows from {@code firstLine} on; a width of 0 is unknown. */
  static Sample of(String head, Dialect dialect, long firstLine, int most, int width)
      throws IOException {
    DelimitedRows source = new DelimitedRows(head, dialect);
    source.expect(width, Long.MAX_VALUE);
    List<SampleRow> rows = new ArrayList<>();
    int repaired = 0;
    int quoted = 0;
    int spaced = 0;
    boolean backslashes = false;
    boolean afterGap = false;
    while (rows.size() < most && source.next()) {
      SampleRow row = source.sampled(afterGap);
      afterGap = row.filled() == 0;
      if (!afterGap && row.line() >= firstLine) {
        rows.add(row);
        repaired += source.wasRepaired() ? 1 : 0;
        quoted += source.hasQuotedCell() ? 1 : 0;
        spaced += source.initial(1) == ' ' ? 1 : 0;
        backslashes |= source.usedBackslashEscape() && row.size() == width;
      }
    }
    return new Sample(
        new Dialect(dialect.separator(), dialect.quote(), dialect.endsLinesWithCr(), backslashes),
        rows,
        widthOf(rows),
        repaired,
        quoted,
        spaced);
  }

  /** Returns the size of the rows that hold most cells, leaving aside rows of one cell. */
  private static int widthOf(List<SampleRow> rows) {
    int[] counts = new int[widest(rows) + 1];
    int width = 1;
    long best = 0;
    for (SampleRow row : rows) {
      int count = ++counts[row.size()];
      // The cap keeps one very long sentence from outweighing a narrow table.
      long weight = (long) count * Math.min(row.size(), 4);
      if (row.size() > 1 && (weight > best || (weight == best && row.size() > width))) {
        best = weight;
        width = row.size();
      }
    }
    return width;
  }

  /** Returns the size of most rows that have all of the header's cells, or 0 if none is usual. */
  int usualSizeBelow(SampleRow header) {
    int[] counts = new int[widest(rows) + 1];
    int whole = 0;
    for (SampleRow row : rows) {
      if (row.line() > header.line() && row.size() >= header.size()) {
        counts[row.size()]++;
        whole++;
      }
    }
    for (int size = header.size(); size < counts.length; size++) {
      // In a tie, the header's own size wins.
      if (2 * counts[size] + (size == header.size() ? 1 : 0) > whole) {
        return size;
      }
    }
    return 0;
  }

  /** Returns the size of the longest row. */
  static int widest(List<SampleRow> rows) {
    int widest = 0;
    for (SampleRow row : rows) {
      widest = Math.max(widest, row.size());
    }
    return widest;
  }

  /** Returns the size to expect of rows: the header's, unless most rows agree on another. */
  int widthBelow(SampleRow header) {
    int agreeing = 0;
    for (SampleRow row : rows) {
      agreeing += row.size() == width ? 1 : 0;
    }
    return header.size() == 0 || 2 * agreeing > rows.size() ? width : header.size();
  }
}
