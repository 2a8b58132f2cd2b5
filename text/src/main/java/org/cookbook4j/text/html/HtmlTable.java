package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.common.html.CellPlaces;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;

/** The captions and the cells of a table, each cell with the columns and rows that it covers. */
final class HtmlTable {
  /** A wider table is shown as blocks. */
  private static final int MOST_COLUMNS = 1000;

  final List<Element> captions = new ArrayList<>();
  final List<List<Cell>> rows = new ArrayList<>();
  private final CellPlaces places = new CellPlaces();
  private int reach;
  private int columns;

  /** {@code endRow} is the first row below the cell. */
  record Cell(Element element, int column, int span, int endRow) {}

  private HtmlTable() {}

  /** Is empty for a table that says it only arranges a page, and for one that is not a grid. */
  static Optional<HtmlTable> read(Element element) {
    HtmlTable table = new HtmlTable();
    if (element.attr("role").equals("presentation") || !table.readParts(element)) {
      return Optional.empty();
    }
    table.dropColumnsThatOnlySpansReach();
    return Optional.of(table);
  }

  static boolean holdsAnother(Element table) {
    Evaluator nested = new Evaluator.Tag("table");
    return table.children().stream().anyMatch(part -> part.selectFirst(nested) != null);
  }

  int columns() {
    return columns;
  }

  /** A corner that is empty, as above the names of the rows, need not be a heading. */
  boolean isHeader(int row) {
    List<Cell> cells = rows.get(row);
    return cells.size() >= Math.min(2, columns)
        && cells.stream().anyMatch(cell -> isHeading(cell.element))
        && cells.stream()
            .allMatch(
                cell ->
                    isHeading(cell.element)
                        || (cell.column == 0 && cell.element.childNodeSize() == 0));
  }

  private static boolean isHeading(Element cell) {
    Element row = cell.parent();
    Element part = row == null ? null : row.parent();
    return cell.normalName().equals("th") || (part != null && part.normalName().equals("thead"));
  }

  private static List<Element> shownChildren(Element parent) {
    return parent.children().stream()
        .filter(child -> HtmlRole.of(child) != HtmlRole.HIDDEN)
        .toList();
  }

  private boolean readParts(Element table) {
    List<Element> footers = new ArrayList<>();
    for (Element part : shownChildren(table)) {
      switch (part.normalName()) {
        case "caption" -> captions.add(part);
        case "tfoot" -> footers.add(part);
        case "colgroup" -> {}
        default -> {
          if (!List.of("thead", "tbody").contains(part.normalName()) || !readRows(part)) {
            return false;
          }
        }
      }
    }
    return footers.stream().allMatch(this::readRows);
  }

  /** No cell reaches past its group of rows. */
  private boolean readRows(Element group) {
    List<Element> shown = shownChildren(group);
    int end = rows.size() + shown.size();
    places.startGroup();
    return shown.stream().allMatch(row -> readRow(row, end));
  }

  private boolean readRow(Element row, int groupEnd) {
    List<Cell> cells = new ArrayList<>();
    places.startRow();
    for (Element cell : shownChildren(row)) {
      CellPlaces.Place place = places.place(HtmlRole.attributesOf(cell));
      if (place.column() >= MOST_COLUMNS) {
        return false;
      }
      cells.add(new Cell(cell, place.column(), place.span(), Math.min(groupEnd, place.endRow())));
      reach = Math.max(reach, places.column());
    }
    rows.add(cells);
    return row.normalName().equals("tr");
  }

  /** Pages write {@code colspan=100} for "all the rest". */
  private void dropColumnsThatOnlySpansReach() {
    BitSet starts = new BitSet();
    rows.forEach(row -> row.forEach(cell -> starts.set(cell.column)));
    int[] renumbered = new int[reach + 1];
    for (int column = 0; column < reach; column++) {
      renumbered[column + 1] = renumbered[column] + (starts.get(column) ? 1 : 0);
    }
    columns = starts.cardinality();
    for (List<Cell> row : rows) {
      row.replaceAll(
          cell -> {
            int first = renumbered[cell.column];
            int span = renumbered[cell.column + cell.span] - first;
            return new Cell(cell.element, first, span, cell.endRow);
          });
    }
  }
}
