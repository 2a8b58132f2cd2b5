package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import org.cookbook4j.files.office.XmlCursor;
import org.jspecify.annotations.Nullable;

/** The rows of an OpenDocument sheet. A repeated row or cell is held once. */
final class OdsRows implements SheetRows {
  private static final String OFFICE = "xmlns:office";
  private static final String LIBREOFFICE = "xmlns:calcext";
  private static final Set<String> ROW_GROUPS =
      Set.of("table-row-group", "table-header-rows", "table-rows");

  /** Inside a paragraph, these hold text that is not the cell's. */
  private static final Set<String> ASIDES = Set.of("annotation", "ruby-text", "note", "frame");

  private final XmlCursor xml;
  private final Workbook.Detail detail;
  private final Closeable onClose;
  private final int table;
  private final RowBuilder builder = new RowBuilder();
  private @Nullable Row current;
  private long lastNumber;
  private @Nullable MergedRanges merged;

  /** Takes a cursor that is at the start of a table. */
  OdsRows(XmlCursor xml, Workbook.Detail detail, Closeable onClose) {
    this.xml = xml;
    this.onClose = onClose;
    this.detail = detail;
    table = xml.depth();
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (current != null && current.number() < lastNumber) {
      current = new Row(current.number() + 1, current.cells());
      return current;
    }
    current = null;
    while (current == null && xml.nextInside(table, null)) {
      if (xml.is("table-row")) {
        current = readRow();
      } else if (!ROW_GROUPS.contains(xml.name())) {
        xml.skip();
      }
    }
    return current;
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

  private @Nullable Row readRow() throws IOException {
    xml.release();
    long first = lastNumber + 1;
    lastNumber += Math.max(1, xml.count("number-rows-repeated", 1));
    long column = 0;
    for (int row = xml.depth(); xml.nextChild(row); ) {
      // A cell that a merge covers keeps its column, and a formula still counts what it holds.
      if (xml.is("table-cell") || xml.is("covered-table-cell")) {
        int repeats = Math.max(1, xml.count("number-columns-repeated", 1));
        if (merged != null) {
          int height = xml.count("number-rows-spanned", 1);
          merged.add(first, column, height, xml.count("number-columns-spanned", 1));
        }
        String formula = xml.get("formula");
        Cell cell =
            Cells.calculated(
                readCell(formula),
                formula.isEmpty() ? null : FormulaReader.ofOpenDocument(formula));
        for (int i = 0; i < repeats && cell.kind() != Cell.Kind.EMPTY; i++) {
          builder.put(column + i, cell);
        }
        column += repeats;
      }
    }
    Row row = builder.finish(first);
    if (row != null) {
      RowBuilder.checkRow(lastNumber);
    }
    return row;
  }

  private Cell readCell(String formula) throws IOException {
    String type =
        xml.get(LIBREOFFICE, "value-type").equals("error")
            ? "error"
            : xml.get(OFFICE, "value-type");
    String stored =
        switch (type) {
          case "float", "percentage", "currency" -> xml.get(OFFICE, "value");
          case "date", "time", "boolean", "string" -> xml.get(OFFICE, type + "-value");
          default -> "";
        };
    xml.hold(stored.length() + formula.length());
    String shown = paragraphs();
    if (stored.isEmpty()) {
      if (shown == null && !formula.isEmpty() && !type.equals("string")) {
        return Cells.uncalculated(formula.substring(formula.indexOf('=') + 1));
      }
      String text = shown == null ? "" : shown;
      return type.equals("error") ? Cells.error(text) : Cells.text(text);
    }
    Cell cell =
        switch (type) {
          case "string" -> Cells.text(stored);
          case "boolean" -> Cells.truth(stored);
          case "date", "time" -> Cells.iso(stored);
          default -> Cells.number(Cells.parseNumber(stored.strip()));
        };
    return detail == Workbook.Detail.DISPLAYED && shown != null
        ? Cells.displayedAs(cell, shown)
        : cell;
  }

  /** Returns the cell's paragraphs as lines, or null if it has none. */
  private @Nullable String paragraphs() throws IOException {
    StringBuilder text = null;
    for (int cell = xml.depth(); xml.nextInside(cell, null); ) {
      if (xml.is("p") || xml.is("h")) {
        xml.hold(1);
        text = text == null ? new StringBuilder() : text.append('\n');
        appendParagraph(text);
      } else if (!xml.is("list") && !xml.is("list-item")) {
        xml.skip();
      }
    }
    return text == null ? null : text.toString();
  }

  private void appendParagraph(StringBuilder text) throws IOException {
    for (int paragraph = xml.depth(); xml.nextInside(paragraph, text); ) {
      int length = xml.is("s") ? xml.count("c", 1) : 1;
      xml.hold(length);
      if (xml.is("s")) {
        text.append(" ".repeat(length));
      } else if (xml.is("tab")) {
        text.append('\t');
      } else if (xml.is("line-break")) {
        text.append('\n');
      } else if (ASIDES.contains(xml.name())) {
        xml.skip();
      }
    }
  }
}
