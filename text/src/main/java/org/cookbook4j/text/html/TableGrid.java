package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cookbook4j.text.html.HtmlTable.Cell;
import org.cookbook4j.text.unicode.Glyphs;
import org.jsoup.nodes.Element;

/** Lays a table out in columns. As in a browser, none is narrower than its longest word. */
final class TableGrid {
  private static final int GAP = 2;
  private static final int UNWRAPPED = 10_000;

  /** Text that could break anywhere, such as Chinese, is unreadable in a narrower column. */
  private static final int NARROWEST_WRAPPED_COLUMN = 6;

  /** A table that is too wide in any case may as well give its prose a few words a line. */
  private static final int COLUMN_OF_A_WIDE_TABLE = 24;

  private final HtmlTable table;
  private final BiFunction<Element, Integer, List<String>> renderer;
  private final List<Cell> cells;
  private List<List<String>> contents;
  private int[] widths;

  /** {@code renderer} must cut no word. */
  TableGrid(HtmlTable table, int room, BiFunction<Element, Integer, List<String>> renderer) {
    this.table = table;
    this.renderer = renderer;
    this.cells = table.rows.stream().flatMap(List::stream).toList();
    // Measuring in reading order numbers the links in that order.
    this.contents = cells.stream().map(cell -> renderer.apply(cell.element(), UNWRAPPED)).toList();
    this.widths = widened(new int[table.columns()], contents::get);
    if (width() > room) {
      wrapCells(room);
    }
  }

  static int widest(List<String> lines) {
    int widest = 0;
    for (String line : lines) {
      widest = Math.max(widest, Glyphs.widthOf(line));
    }
    return widest;
  }

  /** Returns the width of the grid, which is over the room if the words do not fit side by side. */
  long width() {
    return total(widths);
  }

  List<String> lines() {
    int[] lefts = new int[widths.length + 1];
    for (int column = 0; column < widths.length; column++) {
      lefts[column + 1] = lefts[column] + widths[column] + GAP;
    }
    List<String> lines = new ArrayList<>();
    int first = 0;
    for (int row = 0; row < table.rows.size(); row++) {
      int end = first + table.rows.get(row).size();
      boolean hasParagraphs =
          contents.subList(first, end).stream().anyMatch(cell -> cell.contains(""));
      drawRow(first, end, lefts, lines);
      if (hasParagraphs && !table.isHeader(row) && row + 1 < table.rows.size()) {
        // One blank line parts the paragraphs of a cell, so it takes two to part such rows.
        lines.addAll(List.of("", ""));
      }
      first = end;
      if (table.isHeader(row) && row + 1 < table.rows.size() && !table.isHeader(row + 1)) {
        lines.add(
            IntStream.of(widths)
                .mapToObj("-"::repeat)
                .collect(Collectors.joining(" ".repeat(GAP))));
      }
    }
    return lines;
  }

  /** Caps the columns at the greatest width that fits, so that the narrow ones stay whole. */
  private void wrapCells(int room) {
    int[] natural = widths;
    List<List<String>> unwrapped = contents;
    int[] least = widened(new int[natural.length], i -> renderer.apply(cells.get(i).element(), 1));
    // A list's margin is known only once its cell is wrapped, so a second try may be needed.
    for (int attempt = 0; attempt < 2 && width() > room; attempt++) {
      int cap = Math.min(room, UNWRAPPED);
      while (cap >= NARROWEST_WRAPPED_COLUMN && total(capped(natural, least, cap)) > room) {
        cap--;
      }
      int[] chosen =
          capped(natural, least, cap < NARROWEST_WRAPPED_COLUMN ? COLUMN_OF_A_WIDE_TABLE : cap);
      contents =
          IntStream.range(0, cells.size())
              .mapToObj(i -> wrapped(cells.get(i), unwrapped.get(i), chosen))
              .toList();
      widths = widened(chosen.clone(), contents::get);
      Arrays.setAll(
          least, column -> widths[column] > chosen[column] ? widths[column] : least[column]);
    }
  }

  private List<String> wrapped(Cell cell, List<String> unwrapped, int[] chosen) {
    int room = room(cell, chosen);
    return widest(unwrapped) <= room
        ? unwrapped
        : renderer.apply(cell.element(), Math.max(1, room));
  }

  private static int[] capped(int[] natural, int[] least, int cap) {
    return IntStream.range(0, natural.length)
        .map(column -> Math.max(least[column], Math.min(natural[column], cap)))
        .toArray();
  }

  /** Widens the columns until each cell's lines fit. A span shares out what it still lacks. */
  private int[] widened(int[] columns, IntFunction<List<String>> linesOfCell) {
    List<Integer> spans = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (cell.span() > 1) {
        spans.add(i);
      } else {
        columns[cell.column()] = Math.max(columns[cell.column()], widest(linesOfCell.apply(i)));
      }
    }
    spans.sort(Comparator.comparingInt(i -> cells.get(i).span()));
    for (int i : spans) {
      Cell cell = cells.get(i);
      for (int extra = widest(linesOfCell.apply(i)) - room(cell, columns); extra > 0; extra--) {
        columns[cell.column() + extra % cell.span()]++;
      }
    }
    return columns;
  }

  private static long total(int[] columns) {
    return IntStream.of(columns).asLongStream().sum() + GAP * (columns.length - 1L);
  }

  private static int room(Cell cell, int[] columns) {
    return Arrays.stream(columns, cell.column(), cell.column() + cell.span()).sum()
        + GAP * (cell.span() - 1);
  }

  private void drawRow(int first, int end, int[] lefts, List<String> lines) {
    int height = IntStream.range(first, end).map(i -> contents.get(i).size()).max().orElse(0);
    for (int level = 0; level < height; level++) {
      StringBuilder line = new StringBuilder();
      int column = 0;
      for (int i = first; i < end; i++) {
        Cell cell = cells.get(i);
        if (level < contents.get(i).size()) {
          String text = contents.get(i).get(level);
          int width = Glyphs.widthOf(text);
          int left =
              cell.element().attr("align").equalsIgnoreCase("right")
                  ? lefts[cell.column() + cell.span()] - GAP - width
                  : lefts[cell.column()];
          line.append(" ".repeat(left - column)).append(text);
          column = left + width;
        }
      }
      lines.add(line.toString());
    }
  }
}
