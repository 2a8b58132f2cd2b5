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
      writer.layOut(draft.widths());
      draft.forEachRow(writer::put);
      workbook.finish();
    }
  }

  private void layOut(List<Integer> widths) {
    for (int column = 0; column < widths.size(); column++) {
      sheet.width(column, Math.min(widths.get(column), WIDEST_COLUMN) + MARGIN);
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
    for (int column = 0; column < cells.size(); column++) {
      SheetCell cell = cells.get(column);
      switch (cell.kind()) {
        case TEXT -> putText(row, column, cell.text());
        case NUMBER -> sheet.value(row, column, cell.number());
        case TRUTH -> sheet.value(row, column, cell.number() != 0);
        case EMPTY -> {}
      }
      if (!cell.format().isEmpty()) {
        sheet.style(row, column).format(cell.format()).set();
      }
      if (row == 0 && hasHeader) {
        sheet.style(row, column).bold().set();
      }
      held += CHARS_PER_CELL + cell.text().length();
    }
    if (held > CHARS_PER_FLUSH) {
      sheet.flush();
      held = 0;
    }
  }

  /** A text is written in its cell, since shared strings would all stay in memory. */
  private void putText(int row, int column, String text) {
    String escaped =
        TO_ESCAPE
            .matcher(text)
            .replaceAll(
                found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    boolean hasLines = text.indexOf('\n') >= 0;
    if (hasLines || text.strip().length() < text.length()) {
      // Only a run of rich text is marked to keep its white space.
      sheet.inlineString(row, column, RichText.builder().run(escaped).end().build());
    } else {
      sheet.inlineString(row, column, escaped);
    }
    if (hasLines || text.length() > WIDEST_COLUMN) {
      sheet.style(row, column).wrapText(true).set();
    }
    // With the text format, the cell stays text after someone has edited it.
    if (!Character.isLetter(text.charAt(0)) && text.length() <= LONGEST_MARKED_TEXT) {
      sheet.style(row, column).format("@").set();
    }
  }
}
