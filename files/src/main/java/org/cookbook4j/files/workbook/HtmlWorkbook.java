package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cookbook4j.common.html.Attributes;
import org.cookbook4j.common.html.CellPlaces;
import org.cookbook4j.common.html.Look;
import org.cookbook4j.common.html.Marks;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The tables of an HTML page as sheets, since many sites export one under the name of an xls. */
public final class HtmlWorkbook implements Workbook {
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
    private final CellPlaces places = new CellPlaces();
    private int number;
    private int groupEnd;
    private @Nullable MergedRanges merged;

    Rows(List<Element> rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable Row next() throws IOException {
      return number == rows.size() ? null : read(rows.get(number++));
    }

    /** As in any workbook, a merged range has its value in its first cell. */
    private Row read(Element row) throws IOException {
      if (row.previousElementSibling() == null) {
        places.startGroup();
        groupEnd = number + row.siblingElements().size();
      }
      places.startRow();
      List<Cell> cells = new ArrayList<>();
      for (Element cell : row.children()) {
        if (cell.normalName().matches("t[dh]")) {
          CellPlaces.Place place = places.place(attributesOf(cell));
          int column = place.column();
          if (merged != null) {
            merged.add(
                number, column, Math.min(place.endRow(), groupEnd) - number + 1L, place.span());
          }
          if (places.column() > RowBuilder.MOST_COLUMNS) {
            throw new IOException(
                "has a row beyond the limit of " + RowBuilder.MOST_COLUMNS + " cells");
          }
          cells.addAll(Collections.nCopies(places.column() - cells.size(), Cell.EMPTY));
          cells.set(column, Cells.text(textOf(cell)));
        }
      }
      return new Row(number, cells);
    }

    /** An old price that is struck beside the new one must not become more of its digits. */
    private static String textOf(Element cell) {
      String text = cell.text();
      List<Element> struck = struckIn(cell);
      if (struck.isEmpty() || struck.get(0).text().equals(text)) {
        return text;
      }
      Element marked = cell.clone();
      struckIn(marked)
          .forEach(
              part -> part.prependText(Marks.STRUCK.opening()).appendText(Marks.STRUCK.closing()));
      return marked.text();
    }

    private static List<Element> struckIn(Element cell) {
      return cell.getAllElements().stream()
          .filter(
              part ->
                  Look.of(part.normalName(), attributesOf(part)) == Look.STRUCK && part.hasText())
          .toList();
    }

    private static Attributes attributesOf(Element element) {
      return new Attributes(element::hasAttr, element::attr);
    }

    @Override
    public void listMerged(MergedRanges merged) throws IOException {
      this.merged = merged;
      drain();
    }

    @Override
    public void close() {}
  }
}
