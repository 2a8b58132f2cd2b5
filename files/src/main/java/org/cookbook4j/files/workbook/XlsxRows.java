package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.Set;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.XmlCursor;
import org.jspecify.annotations.Nullable;

/** The rows of an xlsx sheet. */
final class XlsxRows implements SheetRows {
  private static final int SHEET_DATA = 2;
  private static final int ROW = 3;
  private static final int CELL = 4;

  private final Rereadable part;
  private final XlsxWorkbook workbook;
  private final Workbook.Detail detail;
  private final XmlCursor xml;
  private final RowBuilder builder = new RowBuilder();
  private boolean started;
  private long number;
  private @Nullable Boolean zerosArePlaceholders;

  XlsxRows(Rereadable part, XlsxWorkbook workbook, Workbook.Detail detail) throws IOException {
    this.part = part;
    this.workbook = workbook;
    this.detail = detail;
    xml = new XmlCursor(part.open());
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (!started) {
      started = true;
      xml.nextChild(1, "sheetData");
    }
    while (xml.nextChild(SHEET_DATA, "row")) {
      xml.release();
      Row row = readRow();
      if (row != null) {
        return row;
      }
    }
    xml.drain();
    return null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  /** A row or a cell that gives no position follows the one before it. */
  private @Nullable Row readRow() throws IOException {
    int declared = xml.count("r", 0);
    number = declared > 0 ? declared : number + 1;
    long column = -1;
    while (xml.nextChild(ROW, "c")) {
      String reference = xml.get("r");
      int letters = 0;
      long named = 0;
      while (letters < reference.length() && reference.charAt(letters) >= 'A') {
        named = Math.min(named * 26 + (reference.charAt(letters++) & 0x1F), Integer.MAX_VALUE);
      }
      column = letters > 0 ? named - 1 : column + 1;
      if (declared == 0 && letters < reference.length()) {
        number = XmlCursor.parseCount("a cell's row", reference.substring(letters));
      }
      builder.put(column, readCell());
    }
    return builder.finish(number);
  }

  private Cell readCell() throws IOException {
    String type = xml.get("t");
    int style = xml.count("s", 0);
    String formula = null;
    String stored = null;
    String inline = null;
    while (xml.nextChild(CELL)) {
      switch (xml.name()) {
        case "v" -> stored = xml.text();
        case "f" -> formula = xml.text();
        case "is" -> inline = XlsxText.read(xml);
        default -> xml.skip();
      }
    }
    if (inline != null && (stored == null || type.equals("inlineStr"))) {
      return Cells.text(inline);
    }
    if (stored != null && (type.equals("str") || type.equals("inlineStr"))) {
      return Cells.text(XlsxText.unescape(stored));
    }
    if (stored == null || stored.isBlank()) {
      return formula == null ? Cell.EMPTY : Cells.uncalculated(formula);
    }
    if (formula != null && stored.equals("0") && zerosArePlaceholders()) {
      return Cells.uncalculated(formula);
    }
    return typed(type, stored.strip(), style);
  }

  private Cell typed(String type, String stored, int style) throws IOException {
    NumberFormats formats = workbook.formats();
    return switch (type) {
      case "s" ->
          Cells.text(workbook.sharedString(XmlCursor.parseCount("a string's index", stored)));
      case "b" -> Cells.truth(stored);
      case "e" -> Cells.error(stored);
      case "d" -> Cells.iso(stored);
      default -> formats.cell(Cells.parseNumber(stored), formats.formatOf(style), detail);
    };
  }

  /**
   * Writers that cannot calculate, such as XlsxWriter, store 0 for every formula and ask for a
   * calculation on loading. One other result on the sheet shows that the zeros are real.
   */
  private boolean zerosArePlaceholders() throws IOException {
    if (zerosArePlaceholders == null) {
      zerosArePlaceholders = workbook.calculatesOnLoad() && !hasResultOtherThanZero();
    }
    return zerosArePlaceholders;
  }

  private boolean hasResultOtherThanZero() throws IOException {
    try (XmlCursor scan = new XmlCursor(part.open())) {
      boolean afterFormula = false;
      while (scan.nextInside(1, null)) {
        scan.release();
        boolean isFormula = scan.is("f");
        if (afterFormula && scan.is("v") && !Set.of("", "0").contains(scan.text())) {
          return true;
        }
        afterFormula = isFormula;
      }
      return false;
    }
  }
}
