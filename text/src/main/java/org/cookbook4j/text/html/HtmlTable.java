package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.unicode.Glyphs;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;

/** Lays a data table out in columns, and wraps its cells to fit. */
final class HtmlTable {
  private static final int GAP = 2;
  private static final int UNWRAPPED = 10_000;
  private static final int NARROWEST_WRAPPED_COLUMN = 6;

  private final BiFunction<Element, Integer, List<String>> renderer;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Element> captions = new ArrayList<>();
  private final List<Integer> firstFreeRow = new ArrayList<>();
  private final int mostColumns;

  private record Cell(Element element, int column, int span) {}

  private HtmlTable(int room, BiFunction<Element, Integer, List<String>> renderer) {
    this.renderer = renderer;
    this.mostColumns = Math.min(room, UNWRAPPED) / (GAP + 1) + 1;
  }

  /**
   * Is empty for a table that only arranges a page, which shows in its holding another table, and
   * for one that cannot fit. So the renderer of a cell never comes back here.
   */
  static Optional<List<String>> draw(
      Element table, int room, BiFunction<Element, Integer, List<String>> renderer) {
    Evaluator nested = new Evaluator.Tag("table");
    if (table.attr("role").equals("presentation")
        || table.children().stream().anyMatch(part -> part.selectFirst(nested) != null)) {
      return Optional.empty();
    }
    HtmlTable grid = new HtmlTable(room, renderer);
    return grid.read(table) ? grid.draw(room) : Optional.empty();
  }

  static int widest(List<String> lines) {
    return lines.stream().mapToInt(Glyphs::widthOf).max().orElse(0);
  }

  private static List<Element> shownChildren(Element parent) {
    return parent.children().stream()
        .filter(child -> HtmlRole.of(child) != HtmlRole.HIDDEN)
        .toList();
  }

  private boolean read(Element table) {
    for (Element part : shownChildren(table)) {
      if (part.nameIs("caption")) {
        captions.add(part);
      } else if (!List.of("thead", "tbody", "tfoot", "colgroup").contains(part.normalName())) {
        return false;
      } else if (!part.nameIs("colgroup")
          && !shownChildren(part).stream().allMatch(this::readRow)) {
        return false;
      }
    }
    return true;
  }

  private boolean readRow(Element row) {
    List<Cell> cells = new ArrayList<>();
    int column = 0;
    for (Element cell : shownChildren(row)) {
      while (column < firstFreeRow.size() && firstFreeRow.get(column) > rows.size()) {
        column++;
      }
      int span = span(cell, "colspan");
      if (column + span > mostColumns) {
        return false;
      }
      cells.add(new Cell(cell, column, span));
      for (int end = column + span; column < end; column++) {
        if (column == firstFreeRow.size()) {
          firstFreeRow.add(0);
        }
        firstFreeRow.set(column, rows.size() + span(cell, "rowspan"));
      }
    }
    rows.add(cells);
    return row.nameIs("tr");
  }

  private static int span(Element cell, String attribute) {
    return (int) Math.max(1, HtmlList.number(cell, attribute, 1));
  }

  private Optional<List<String>> draw(int room) {
    List<String> lines = new ArrayList<>();
    captions.forEach(caption -> lines.addAll(renderer.apply(caption, room)));
    int[] widths = naturalWidths();
    if (!shrink(widths, room - GAP * (widths.length - 1))) {
      return Optional.empty();
    }
    for (int index = 0; index < rows.size(); index++) {
      if (!drawRow(rows.get(index), widths, lines)) {
        return Optional.empty();
      }
      if (isHeader(index) && index + 1 < rows.size() && !isHeader(index + 1)) {
        lines.add(
            IntStream.of(widths)
                .mapToObj("-"::repeat)
                .collect(Collectors.joining(" ".repeat(GAP))));
      }
    }
    return Optional.of(lines);
  }

  private boolean isHeader(int row) {
    return rows.get(row).size() >= Math.min(2, firstFreeRow.size())
        && rows.get(row).stream().allMatch(cell -> cell.element().nameIs("th"));
  }

  private int[] naturalWidths() {
    int[] widths = new int[firstFreeRow.size()];
    List<Cell> cells = rows.stream().flatMap(List::stream).toList();
    // Measuring in reading order numbers the links in that order.
    int[] needed =
        cells.stream()
            .mapToInt(cell -> widest(renderer.apply(cell.element(), UNWRAPPED)))
            .toArray();
    for (int index :
        IntStream.range(0, needed.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> cells.get(i).span()))
            .toList()) {
      Cell cell = cells.get(index);
      for (int extra = needed[index] - width(cell, widths); extra > 0; extra--) {
        widths[cell.column() + extra % cell.span()]++;
      }
    }
    return widths;
  }

  /** Caps the columns at the greatest width that fits, so that the narrow ones stay whole. */
  private static boolean shrink(int[] widths, int room) {
    int cap = IntStream.of(widths).max().orElse(0);
    while (total(widths, cap) > room) {
      if (--cap < NARROWEST_WRAPPED_COLUMN) {
        return false;
      }
    }
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.min(widths[column], cap);
    }
    return true;
  }

  private static long total(int[] widths, int cap) {
    return IntStream.of(widths).mapToLong(width -> Math.min(width, cap)).sum();
  }

  private static int width(Cell cell, int[] widths) {
    return IntStream.of(widths).skip(cell.column()).limit(cell.span()).sum()
        + GAP * (cell.span() - 1);
  }

  /** Returns false if preformatted text would run into the next cell. */
  private boolean drawRow(List<Cell> row, int[] widths, List<String> lines) {
    List<String> drawn = new ArrayList<>();
    for (Cell cell : row) {
      int width = width(cell, widths);
      int left = IntStream.of(widths).limit(cell.column()).sum() + GAP * cell.column();
      List<String> content = renderer.apply(cell.element(), Math.max(1, width));
      if (widest(content) > width && cell.column() + cell.span() < widths.length) {
        return false;
      }
      Align align =
          cell.element().attr("align").equalsIgnoreCase("right") ? Align.RIGHT : Align.LEFT;
      for (int index = 0; index < content.size(); index++) {
        if (index == drawn.size()) {
          drawn.add("");
        }
        drawn.set(
            index, Align.LEFT.pad(drawn.get(index), left) + align.pad(content.get(index), width));
      }
    }
    lines.addAll(drawn);
    return true;
  }
}
