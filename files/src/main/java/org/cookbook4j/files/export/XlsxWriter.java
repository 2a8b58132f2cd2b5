package org.cookbook4j.files.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of one sheet with fastexcel, a few rows at a time. */
public final class XlsxWriter {
  /** The room beside a column's widest cell, which also covers a bold heading. */
  private static final int MARGIN = 2;

  /** A longer text is wrapped, so that its column leaves room for others on the screen. */
  private static final int WIDEST_COLUMN = 100;

  /** With the text format, older versions of Excel show a longer text as a row of hashes. */
  private static final int LONGEST_MARKED_TEXT = 255;

  /**
   * LibreOffice does not fit a row to its lines by itself, and fastexcel keeps every height in
   * memory.
   */
  private static final int MOST_TALL_ROWS = 20_000;

  private static final int POINTS_PER_LINE = 15;

  /** A row can be 409 points high. */
  private static final int MOST_LINES = 27;

  /** About this much of the sheet is held before it is written. */
  private static final int CHARS_PER_FLUSH = 1 << 17;

  private static final int CHARS_PER_CELL = 16;

  /**
   * XML cannot hold these, and fastexcel would drop them. A look-alike's underscore is escaped too.
   */
  private static final Pattern TO_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\p{Cs}\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  private final Worksheet sheet;
  private final boolean hasHeader;
  private int held;
  private int tallRows;

  private XlsxWriter(Worksheet sheet, boolean hasHeader) {
    this.sheet = sheet;
    this.hasHeader = hasHeader;
  }

  /** Writes the workbook that errors call {@code name}. The stream stays open. */
  public static void write(OutputStream out, String name, Rows rows) throws IOException {
    try (SheetDraft draft = new SheetDraft(name)) {
      draft.fill(rows);
      Workbook workbook = new Workbook(out, "Cookbook", null);
      XlsxWriter writer = new XlsxWriter(workbook.newWorksheet("Sheet1"), !rows.header().isEmpty());
      writer.layOut(draft);
      draft.forEachRow(writer::put);
      workbook.finish();
    }
  }

  private void layOut(SheetDraft draft) {
    List<Integer> widths = draft.widths();
    for (int column = 0; column < widths.size(); column++) {
      sheet.width(column, Math.min(widths.get(column), WIDEST_COLUMN) + MARGIN);
      if (hasHeader) {
        sheet
            .style(0, column)
            .bold()
            .wrapText(true)
            .horizontalAlignment(draft.hasFigures(column) ? "right" : "left")
            .set();
      }
    }
    if (hasHeader) {
      sheet.freezePane(0, 1);
    }
    // The widths are written with the first rows, and only as far as those reach.
    if (!widths.isEmpty()) {
      sheet.value(0, widths.size() - 1, (Number) null);
    }
  }

  private void put(int row, List<SheetCell> cells) throws IOException {
    long lines = 1;
    for (int column = 0; column < cells.size(); column++) {
      SheetCell cell = cells.get(column);
      lines = Math.max(lines, linesOf(cell.text()));
      switch (cell.kind()) {
        case TEXT -> putText(row, column, cell.text());
        case NUMBER -> sheet.value(row, column, cell.number());
        case TRUTH -> sheet.value(row, column, cell.number() != 0);
        case EMPTY -> {}
      }
      if (!cell.format().isEmpty()) {
        sheet.style(row, column).format(cell.format()).set();
      }
      held += CHARS_PER_CELL + cell.text().length();
    }
    if (lines > 1 && tallRows++ < MOST_TALL_ROWS) {
      sheet.rowHeight(row, (double) Math.min(lines, MOST_LINES) * POINTS_PER_LINE);
    }
    if (held > CHARS_PER_FLUSH) {
      sheet.flush();
      held = 0;
    }
  }

  private static long linesOf(String text) {
    return text.length() <= WIDEST_COLUMN && text.indexOf('\n') < 0
        ? 1
        : text.lines().mapToLong(line -> 1 + line.length() / (WIDEST_COLUMN + 1)).sum();
  }

  /** A text is written in its cell, since shared strings would all stay in memory. */
  private void putText(int row, int column, String text) {
    String escaped = escaped(text);
    if (text.indexOf('\n') >= 0 || text.strip().length() < text.length()) {
      // Only a run of rich text is marked to keep its white space.
      sheet.inlineString(row, column, RichText.builder().run(escaped).end().build());
    } else {
      sheet.inlineString(row, column, escaped);
    }
    if (row == 0 && hasHeader) {
      return;
    }
    if (linesOf(text) > 1) {
      sheet.style(row, column).wrapText(true).set();
    }
    // With the text format, the cell stays text after someone has edited it.
    if (!Character.isLetter(text.charAt(0)) && text.length() <= LONGEST_MARKED_TEXT) {
      sheet.style(row, column).format("@").set();
    }
  }

  private static String escaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '_' || c >= Character.MIN_SURROGATE) {
        return TO_ESCAPE
            .matcher(text)
            .replaceAll(
                found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
      }
    }
    return text;
  }
}
