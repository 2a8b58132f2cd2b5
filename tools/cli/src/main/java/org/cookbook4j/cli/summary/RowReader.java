package org.cookbook4j.cli.summary;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cookbook4j.debugging.StackTraces;
import org.cookbook4j.text.CharSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows below the header, and refuses one whose cells may have slipped out of their
 * columns.
 */
final class RowReader {
  private static final CharSet PADDING =
      CharSet.whitespace().union(CharSet.of("\uFEFF\u200B\u001A\0"));
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(grand )?(totals?|sum|summe|gesamt|totaal|totale|итого|合计|合計):?");

  private final Layout layout;
  private final Iterator<CsvRecord> records;
  private final int groupColumn;
  private final int amountColumn;
  private long lastLine;
  private int firstRowSize;

  RowReader(BufferedReader in, String groupHeading, String amountHeading) throws IOException {
    layout = Layout.find(in, List.of(groupHeading, amountHeading));
    groupColumn = layout.indexOf(groupHeading);
    amountColumn = layout.indexOf(amountHeading);
    records = Layout.records(in, layout.separator()).iterator();
  }

  String groupHeading() {
    return PADDING.strip(layout.headings().get(groupColumn));
  }

  String amountHeading() {
    return PADDING.strip(layout.headings().get(amountColumn));
  }

  String placeOfAmount(long line) {
    return "line " + line + ", column " + (amountColumn + 1) + " (" + amountHeading() + ")";
  }

  /** Passes over empty rows and repeats of the header, and returns null at the end. */
  @Nullable Row next() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        lastLine = record.getStartingLineNumber();
        List<String> cells = record.getFields().stream().map(PADDING::strip).toList();
        if (lastLine > layout.line()
            && !cells.stream().allMatch(String::isEmpty)
            && !repeatsHeader(cells)) {
          return row(cells);
        }
      }
      return null;
    } catch (CsvParseException e) {
      Throwable cause = StackTraces.rootCause(e);
      throw cause instanceof IOException unreadable
          ? unreadable
          : new IOException("after line " + lastLine + ": " + cause.getMessage(), e);
    }
  }

  private boolean repeatsHeader(List<String> cells) {
    return cells.size() == layout.headings().size()
        && cells.get(amountColumn).equalsIgnoreCase(amountHeading())
        && cells.get(groupColumn).equalsIgnoreCase(groupHeading());
  }

  private Row row(List<String> cells) throws IOException {
    int expected = layout.headings().size();
    firstRowSize = firstRowSize == 0 ? cells.size() : firstRowSize;
    // A separator at the end of every row is a habit; at the end of some, it is an unquoted 1,50.
    boolean uneven =
        Math.max(cells.size(), firstRowSize) > expected && cells.size() != firstRowSize;
    boolean spills =
        cells.stream().skip(namedColumns()).anyMatch(cell -> !cell.isEmpty())
            && cells.size() > expected;
    if (uneven || spills || cells.size() <= Math.max(groupColumn, amountColumn)) {
      throw new IOException(
          "line "
              + lastLine
              + ": has "
              + cells.size()
              + " cells, but the header has "
              + expected
              + (cells.size() > expected
                  ? "; put a cell that holds the separator in quotes"
                  : firstRowSize > expected ? " and the first row " + firstRowSize : ""));
    }
    List<String> others =
        IntStream.range(0, cells.size())
            .filter(i -> i != amountColumn)
            .mapToObj(cells::get)
            .filter(cell -> !cell.isEmpty())
            .toList();
    boolean looksLikeTotal = !others.isEmpty() && TOTAL.matcher(others.get(0)).matches();
    return new Row(
        lastLine, groupName(cells.get(groupColumn)), cells.get(amountColumn), looksLikeTotal);
  }

  /** Names that look the same in a spreadsheet are one group. */
  private static String groupName(String cell) {
    return Normalizer.normalize(SPACES.matcher(cell).replaceAll(" "), Normalizer.Form.NFC);
  }

  private int namedColumns() {
    int count = layout.headings().size();
    while (count > 0 && layout.headings().get(count - 1).isBlank()) {
      count--;
    }
    return count;
  }
}
