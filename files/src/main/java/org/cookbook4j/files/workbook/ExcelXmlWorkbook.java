package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.files.io.HeapShare;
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
  private final List<Sheet> sheets = new ArrayList<>();

  ExcelXmlWorkbook(Rereadable source) throws IOException {
    this.source = source;
    HeapShare heap = new HeapShare();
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
    XmlCursor xml = new XmlCursor(source.open());
    try {
      for (int i = 0; i <= sheet.index(); i++) {
        xml.nextChild(1, "Worksheet");
      }
      xml.nextChild(WORKSHEET, "Table");
      return new Rows(xml);
    } catch (IOException e) {
      xml.close();
      throw e;
    }
  }

  @Override
  public void close() {}

  private static final class Rows implements SheetRows {
    private final XmlCursor xml;
    private final RowBuilder builder = new RowBuilder();
    private long lastNumber;

    Rows(XmlCursor xml) {
      this.xml = xml;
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
          builder.put(column - 1, readCell());
        }
        row = builder.finish(number);
      }
      return row;
    }

    private long position(long previous) throws IOException {
      int index = xml.count("Index", 0);
      return index > 0 ? index : previous + 1;
    }

    private Cell readCell() throws IOException {
      String formula = xml.get("Formula");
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
    public void close() throws IOException {
      xml.close();
    }
  }
}
