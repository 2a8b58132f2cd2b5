package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cookbook4j.files.CellFormula.Range;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.XmlCursor;
import org.jspecify.annotations.Nullable;

/** The rows of an xlsx sheet. */
final class XlsxRows implements SheetRows {
  private static final int SHEET_DATA = 2;
  private static final int ROW = 3;
  private static final int CELL = 4;

  /** A row has no more cells than this, so the oldest group beyond it has seldom any left. */
  private static final int MOST_SHARED = 16_384;

  private final Rereadable part;
  private final XlsxWorkbook workbook;
  private final Workbook.Detail detail;
  private final XmlCursor xml;
  private final RowBuilder builder = new RowBuilder();
  private final Map<String, Formula> shared = new LinkedHashMap<>();

  private boolean started;
  private long number;
  private @Nullable Boolean hasPlaceholders;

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
  public void listMerged(MergedRanges merged) throws IOException {
    while (xml.nextChild(1, "mergeCells")) {
      while (xml.nextChild(SHEET_DATA, "mergeCell")) {
        xml.release();
        Formula range = FormulaReader.ofA1(xml.get("ref"), 1, 0);
        for (Range each : range.at(1, 0).ranges()) {
          long height = each.lastLine() - each.firstLine() + 1;
          merged.add(
              each.firstLine(),
              each.firstColumn(),
              height,
              each.lastColumn() - each.firstColumn() + 1L);
        }
      }
    }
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
      builder.put(column, readCell((int) column));
    }
    return builder.finish(number);
  }

  private Cell readCell(int column) throws IOException {
    String type = xml.get("t");
    int style = xml.count("s", 0);
    String written = "";
    Formula formula = null;
    String stored = null;
    String inline = null;
    while (xml.nextChild(CELL)) {
      switch (xml.name()) {
        case "v" -> stored = xml.text();
        case "f" -> {
          String group = xml.get("si");
          written = xml.text();
          formula = formula(written, group, column);
        }
        case "is" -> inline = XlsxText.read(xml);
        default -> xml.skip();
      }
    }
    if (inline != null && (stored == null || type.equals("inlineStr"))) {
      return Cells.text(inline);
    }
    boolean isText = stored != null && (type.equals("str") || type.equals("inlineStr"));
    boolean isAbsent = stored == null || (stored.isBlank() && !isText);
    if (formula != null && (stored == null || isAbsent || isPlaceholder(stored))) {
      return Cells.calculated(Cells.uncalculated(written), formula);
    }
    if (stored == null || isAbsent) {
      return Cell.EMPTY;
    }
    return Cells.calculated(
        isText ? Cells.text(XlsxText.unescape(stored)) : typed(type, stored.strip(), style),
        formula);
  }

  /** Of a group of cells that share a formula, only the first has its text. */
  private Formula formula(String written, String group, int column) {
    Formula own = FormulaReader.ofA1(written, number, column);
    if (!group.isEmpty() && !written.isEmpty()) {
      shared.put(group, own);
    }
    if (shared.size() > MOST_SHARED) {
      shared.remove(shared.keySet().iterator().next());
    }
    return written.isEmpty() ? shared.getOrDefault(group, own) : own;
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

  /** No spreadsheet writes 0.0, which POI's streaming writer stores even if it asks for nothing. */
  private boolean isPlaceholder(String stored) throws IOException {
    if (!workbook.calculatesOnLoad() && !stored.equals("0.0")) {
      return false;
    }
    if (hasPlaceholders == null) {
      hasPlaceholders = surveyResults().arePlaceholders();
    }
    return hasPlaceholders;
  }

  /** XlsxWriter stores 0, and others an empty text. */
  private Results surveyResults() throws IOException {
    Results results = new Results();
    try (XmlCursor scan = new XmlCursor(part.open())) {
      boolean afterFormula = false;
      while (!results.areReal() && scan.nextInside(1, null)) {
        scan.release();
        boolean isFormula = scan.is("f");
        if (afterFormula && scan.is("v")) {
          String result = scan.text().strip();
          boolean isNothing = result.chars().allMatch(c -> c == '0' || c == '.');
          results.add(isNothing ? "" : result, isNothing, false);
        }
        afterFormula = isFormula;
      }
    }
    return results;
  }
}
