package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The tables of an HTML page as sheets, since many sites export one under the name of an xls. */
public final class HtmlWorkbook implements Workbook {

  private static final int MOST_COLUMNS = 16_384;

  private final List<Element> tables;

  /** Parses a page. */
  public HtmlWorkbook(String page) throws IOException {
    tables = Jsoup.parse(page).getElementsByTag("table");
    if (tables.isEmpty()) {
      throw new IOException("is an HTML page with no table in it");
    }
    // A parser closes whatever is open at the end, which would hide a cut.
    if (Pattern.compile("(?i)</table\\s*>").matcher(page).results().count() < tables.size()) {
      throw new IOException("is an HTML page that is cut short inside a table");
    }
  }

  @Override
  public List<Sheet> sheets() {
    return IntStream.range(0, tables.size())
        .mapToObj(i -> new Sheet(i, "Table " + (i + 1), false))
        .toList();
  }

  @Override
  public SheetRows rows(Sheet sheet, Detail detail) {
    List<Element> rows = new ArrayList<>();
    for (Element child : tables.get(sheet.index()).children()) {
      rows.addAll(child.normalName().matches("thead|tbody|tfoot") ? child.children() : List.of());
    }
    return new Rows(rows);
  }

  @Override
  public void close() {}

  private static final class Rows implements SheetRows {
    private final List<Element> rows;

    /** For each column, the last row that a cell from above reaches. */
    private final Map<Integer, Integer> coveredUntil = new HashMap<>();

    private int number;

    Rows(List<Element> rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable Row next() throws IOException {
      return number == rows.size() ? null : read(rows.get(number++));
    }

    /** As in any workbook, a merged range has its value in its first cell. */
    private Row read(Element row) throws IOException {
      List<Cell> cells = new ArrayList<>();
      for (Element cell : row.children()) {
        if (!cell.normalName().matches("t[dh]")) {
          continue;
        }
        while (coveredUntil.getOrDefault(cells.size(), 0) >= number) {
          cells.add(Cell.EMPTY);
        }
        String text = cell.text();
        int columns = span(cell, "colspan");
        for (int i = 0; i < columns; i++) {
          coveredUntil.put(cells.size(), number + span(cell, "rowspan") - 1);
          cells.add(i > 0 ? Cell.EMPTY : Cells.text(text));
        }
        if (cells.size() > MOST_COLUMNS) {
          throw new IOException("has a row beyond the limit of " + MOST_COLUMNS + " cells");
        }
      }
      return new Row(number, cells);
    }

    private static int span(Element cell, String attribute) {
      String value = cell.attr(attribute).strip();
      return value.matches("[1-9]\\d{0,3}") ? Integer.parseInt(value) : 1;
    }

    @Override
    public void close() {}
  }
}
