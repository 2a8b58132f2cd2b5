package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cookbook4j.common.ShortestDecimal;
import org.cookbook4j.text.layout.TabStops;
import org.jspecify.annotations.Nullable;

/**
 * Lays rows out in columns that line up on a terminal.
 *
 * <pre>{@code
 * jshell> var table = TextTable.standard().withHeader("City", "Shops");
 * jshell> System.out.print(table.render(List.of(List.of("東京", 12), List.of("Oslo", 3))))
 * City  Shops
 * ----  -----
 * 東京     12
 * Oslo      3
 * }</pre>
 *
 * <p>A cell shows its {@code toString()}, and may have several lines. A {@code BigDecimal}, {@code
 * Double} or {@code Float} is written without an exponent, unless that is beyond 1,000. A null or
 * missing cell is empty. Escape sequences pass through, so put untrusted text through {@link
 * Terminal#printable} first.
 */
public final class TextTable implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final String GAP = "  ";

  /** Beyond this, a few characters of input could make a cell of gigabytes. */
  private static final int MOST_PLAIN_PLACES = 1000;

  private final ArrayList<String> header;
  private final ArrayList<Align> alignments;

  private TextTable(List<String> header, List<Align> alignments) {
    this.header = new ArrayList<>(header);
    this.alignments = new ArrayList<>(alignments);
  }

  /**
   * Returns a table with no header, which aligns columns of {@code Number}s right and others left.
   */
  public static TextTable standard() {
    return new TextTable(List.of(), List.of());
  }

  /** Returns a copy that starts with these titles and a rule. */
  public TextTable withHeader(CharSequence... titles) {
    return new TextTable(Stream.of(titles).map(CharSequence::toString).toList(), alignments);
  }

  /** Returns a copy that aligns its first columns as given. */
  public TextTable withAlignments(Align... alignments) {
    return new TextTable(header, List.of(alignments));
  }

  /** Returns the table. Each line ends in LF, with no padding before it. */
  public String render(Iterable<? extends List<?>> rows) {
    List<Column> columns = new ArrayList<>();
    List<List<List<String>>> body = new ArrayList<>();
    List<List<String>> titles = measure(header, columns);
    for (List<?> row : requireNonNull(rows, "rows")) {
      body.add(measure(row, columns));
      int index = 0;
      for (Object cell : row) {
        columns.get(index++).note(cell);
      }
    }
    StringBuilder out = new StringBuilder();
    if (!header.isEmpty()) {
      append(out, titles, columns);
      append(
          out, columns.stream().map(column -> List.of("-".repeat(column.width))).toList(), columns);
    }
    body.forEach(row -> append(out, row, columns));
    return out.toString();
  }

  private static List<List<String>> measure(List<?> row, List<Column> columns) {
    List<List<String>> cells = new ArrayList<>();
    for (Object cell : row) {
      if (columns.size() == cells.size()) {
        columns.add(new Column());
      }
      List<String> lines = Tabs.expand(textOf(cell), TabStops.USUAL_SIZE).lines().toList();
      lines.forEach(columns.get(cells.size())::fit);
      cells.add(lines);
    }
    return cells;
  }

  private static String textOf(@Nullable Object cell) {
    String text = Objects.toString(cell, "");
    if (cell instanceof BigDecimal decimal) {
      return Math.abs((long) decimal.scale()) <= MOST_PLAIN_PLACES ? decimal.toPlainString() : text;
    } else if ((cell instanceof Double || cell instanceof Float) && text.contains("E")) {
      BigDecimal digits =
          cell instanceof Float single
              ? ShortestDecimal.of(single)
              : ShortestDecimal.of((Double) cell);
      return digits.setScale(Math.max(1, digits.scale())).toPlainString();
    }
    return text;
  }

  private void append(StringBuilder out, List<List<String>> cells, List<Column> columns) {
    int height = Math.max(1, cells.stream().mapToInt(List::size).max().orElse(0));
    for (int line = 0; line < height; line++) {
      StringJoiner joined = new StringJoiner(GAP);
      for (int index = 0; index < cells.size(); index++) {
        Column column = columns.get(index);
        Align align = index < alignments.size() ? alignments.get(index) : column.naturalAlignment();
        joined.add(
            align.pad(
                line < cells.get(index).size() ? cells.get(index).get(line) : "", column.width));
      }
      out.append(joined.toString().stripTrailing()).append('\n');
    }
  }

  private static final class Column {
    private int width;
    private boolean hasNumber;
    private boolean hasText;

    void fit(String line) {
      width = Math.max(width, DisplayWidth.of(line));
    }

    void note(@Nullable Object cell) {
      hasNumber |= cell instanceof Number;
      hasText |= !(cell instanceof Number) && !Objects.toString(cell, "").isEmpty();
    }

    Align naturalAlignment() {
      return hasNumber && !hasText ? Align.RIGHT : Align.LEFT;
    }
  }
}
