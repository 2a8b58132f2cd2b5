package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cookbook4j.text.html.HtmlTable.Cell;
import org.cookbook4j.text.unicode.Glyphs;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Shows a table that is too wide for a grid as a record for each row, of "heading: value" lines.
 */
final class TableRecords {
  private static final String INDENT = "  ";

  private final HtmlTable table;
  private final int room;
  private final BiFunction<Element, Integer, List<String>> renderer;
  private final String[] headings;
  private final BitSet headingsShown = new BitSet();
  private final List<String> lines = new ArrayList<>();

  private TableRecords(
      HtmlTable table, int room, BiFunction<Element, Integer, List<String>> renderer) {
    this.table = table;
    this.room = room;
    this.renderer = renderer;
    this.headings = new String[table.columns()];
  }

  /** Tells whether there are headings, at the top or under a title, and rows below them. */
  static boolean suit(HtmlTable table) {
    int header = !table.rows.isEmpty() && table.rows.get(0).size() == 1 ? 1 : 0;
    return table.columns() > 1
        && header + 1 < table.rows.size()
        && table.isHeader(header)
        && !table.isHeader(table.rows.size() - 1);
  }

  static List<String> lines(
      HtmlTable table, int room, BiFunction<Element, Integer, List<String>> renderer) {
    return new TableRecords(table, room, renderer).draw();
  }

  private List<String> draw() {
    Arrays.fill(headings, "");
    // A cell that spans rows stays here, and so is repeated in the record of each.
    @Nullable Cell[] current = new Cell[table.columns()];
    for (int row = 0; row < table.rows.size(); row++) {
      if (table.isHeader(row)) {
        addHeadings(row);
        continue;
      }
      table.rows.get(row).forEach(cell -> current[cell.column()] = cell);
      if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
        lines.add("");
      }
      for (Cell cell : current) {
        if (cell != null && cell.endRow() > row) {
          addValue(cell);
        }
      }
    }
    forgetHeadings();
    return lines;
  }

  /** A heading under which no row had a value is still text of the page. */
  private void forgetHeadings() {
    IntStream.range(0, headings.length)
        .filter(column -> !headingsShown.get(column) && !headings[column].isEmpty())
        .mapToObj(column -> headings[column] + ":")
        .distinct()
        .forEach(lines::add);
    headingsShown.clear();
    Arrays.fill(headings, "");
  }

  /** Rows of headings that follow each other are read together, from the widest span down. */
  private void addHeadings(int row) {
    if (row > 0 && !table.isHeader(row - 1)) {
      forgetHeadings();
    }
    for (Cell cell : table.rows.get(row)) {
      String text = String.join(" ", renderer.apply(cell.element(), room)).strip();
      for (int column = cell.column(); column < cell.column() + cell.span(); column++) {
        headings[column] = (headings[column] + " " + text).strip();
      }
    }
  }

  private void addValue(Cell cell) {
    String first = headings[cell.column()];
    String last = headings[cell.column() + cell.span() - 1];
    String heading = first.equals(last) ? first : first + " … " + last;
    if (heading.isEmpty() || cell.span() == headings.length) {
      lines.addAll(renderer.apply(cell.element(), room));
      return;
    }
    headingsShown.set(cell.column());
    headingsShown.set(cell.column() + cell.span() - 1);
    List<String> value = renderer.apply(cell.element(), Math.max(1, room - INDENT.length()));
    if (value.size() == 1 && Glyphs.widthOf(heading + ": " + value.get(0)) <= room) {
      lines.add(heading + ": " + value.get(0));
    } else {
      lines.add(heading + ":");
      value.forEach(line -> lines.add(INDENT + line));
    }
  }
}
