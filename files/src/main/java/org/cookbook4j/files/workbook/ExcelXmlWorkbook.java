package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.XmlCursor;
import org.jspecify.annotations.Nullable;

/** An "XML Spreadsheet 2003", which many web applications export under the name xls. */
final class ExcelXmlWorkbook implements Workbook {
  private static final int WORKSHEET = 2;
  private static final int TABLE = 3;
  private static final int ROW = 4;
  private static final int CELL = 5;

  /** The day on which this format puts a time that has no date. */
  private static final String NO_DATE = "1899-12-31T";

  private final Rereadable source;
  private final Parked<XmlCursor> parked = new Parked<>();
  private final List<Sheet> sheets = new ArrayList<>();

  ExcelXmlWorkbook(Rereadable source) throws IOException {
    this.source = source;
    Allowance heap = MemoryUse.OBJECTS.allowance();
    try (XmlCursor xml = new XmlCursor(source.open())) {
      while (xml.nextChild(1, "Worksheet")) {
        String name = heap.keep(xml.get("Name"));
        boolean hidden =
            xml.nextChild(WORKSHEET, "WorksheetOptions")
                && xml.nextChild(WORKSHEET + 1, "Visible")
                && xml.text().contains("Hidden");
        sheets.add(new Sheet(sheets.size(), name, hidden));
      }
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  @Override
  public SheetRows rows(Sheet sheet, Detail detail) throws IOException {
    Parked.Stop<XmlCursor> stop = parked.take(sheet.index());
    XmlCursor xml = stop == null ? new XmlCursor(source.open()) : stop.reader();
    try {
      for (long i = stop == null ? 0 : stop.position(); i <= sheet.index(); i++) {
        xml.nextChild(1, "Worksheet");
      }
      xml.nextChild(WORKSHEET, "Table");
      return new Rows(xml, () -> parked.park(xml, sheet.index() + 1L));
    } catch (IOException e) {
      xml.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    parked.close();
  }

  private static final class Rows implements SheetRows {
    private final XmlCursor xml;
    private final Closeable onClose;
    private final RowBuilder builder = new RowBuilder();
    private long lastNumber;
    private @Nullable MergedRanges merged;

    Rows(XmlCursor xml, Closeable onClose) {
      this.xml = xml;
      this.onClose = onClose;
    }

    @Override
    public @Nullable Row next() throws IOException {
      Row row = null;
      while (row == null && xml.nextChild(TABLE, "Row")) {
        xml.release();
        long number = position(lastNumber);
        lastNumber = number + xml.count("Span", 0);
        for (long lastColumn = 0; xml.nextChild(ROW, "Cell"); ) {
          long column = position(lastColumn);
          lastColumn = column + xml.count("MergeAcross", 0);
          if (merged != null) {
            merged.add(number, column - 1, xml.count("MergeDown", 0) + 1L, lastColumn - column + 1);
          }
          String formula = xml.get("Formula");
          builder.put(
              column - 1,
              Cells.calculated(
                  readCell(formula), formula.isEmpty() ? null : FormulaReader.ofR1C1(formula)));
        }
        row = builder.finish(number);
      }
      return row;
    }

    private long position(long previous) throws IOException {
      int index = xml.count("Index", 0);
      return index > 0 ? index : previous + 1;
    }

    private Cell readCell(String formula) throws IOException {
      boolean hasData = xml.nextChild(CELL, "Data");
      String type = hasData ? xml.get("Type") : "";
      String stored = hasData ? xml.text() : "";
      if (stored.isBlank() && !type.equals("String")) {
        return formula.isEmpty() ? Cell.EMPTY : Cells.uncalculated(formula);
      }
      return switch (type) {
        case "Number" -> Cells.number(Cells.parseNumber(stored.strip()));
        case "DateTime" -> Cells.iso(stored.replace(NO_DATE, ""));
        case "Boolean" -> Cells.truth(stored);
        case "Error" -> Cells.error(stored);
        default -> Cells.text(stored);
      };
    }

    @Override
    public void listMerged(MergedRanges merged) throws IOException {
      this.merged = merged;
      drain();
    }

    @Override
    public void close() throws IOException {
      onClose.close();
    }
  }
}
