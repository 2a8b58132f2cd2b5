package org.cookbook4j.cli.table;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.files.TableRow;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.TextTable;
import org.jspecify.annotations.Nullable;

/** Every row of a table as a report, which holds only a few of them at a time. */
public final class WholeTable implements Report, Closeable {
  /** Columns are aligned over this many rows or characters, and then the header comes again. */
  private static final int ROWS_PER_PAGE = 10_000;

  private static final int CHARS_PER_PAGE = 1 << 20;

  /** A cell that may stand in a column of figures, which is aligned on the right. */
  private static final Pattern FIGURE =
      Pattern.compile("(?:[-+(\\p{Sc}]*+\\d[\\d.,'\\h]*+[-)%\\p{Sc}]?)?");

  private final TableInput input;
  private final Table table;

  /** One for each column, also beyond the header. */
  private final List<ColumnKind> kinds;

  private WholeTable(TableInput input, Table table, List<ColumnKind> kinds) {
    this.input = input;
    this.table = table;
    this.kinds = kinds;
  }

  /** Opens a table, and reads it through first if its width or its columns' kinds are not known. */
  public static WholeTable open(TableInput input, boolean findsKinds) throws IOException {
    input.keep();
    List<ColumnKind> kinds = new ArrayList<>();
    ColumnKind start = findsKinds ? ColumnKind.UNKNOWN : ColumnKind.TEXT;
    try (Table first = input.open(List.of())) {
      kinds.addAll(Collections.nCopies(first.headings().size(), start));
      boolean mayWiden = first.sheet().isPresent() || first.headerLine() == 0;
      for (TableCursor row = first.cursor(); (findsKinds || mayWiden) && row.next(); ) {
        input.reached(row.line());
        int size = mayWiden ? row.size() : kinds.size();
        kinds.addAll(Collections.nCopies(Math.max(0, size - kinds.size()), start));
        for (int column = 0; column < size; column++) {
          if (row.value(column) instanceof String text) {
            kinds.set(column, kinds.get(column).and(text));
          }
        }
      }
    }
    return new WholeTable(input, input.open(List.of()), kinds);
  }

  /** Returns the notes on the rows so far. */
  public List<String> notes() {
    return TableInput.notes(table);
  }

  @Override
  public List<String> header() {
    List<String> header = new ArrayList<>(table.headings());
    header.addAll(Collections.nCopies(kinds.size() - header.size(), ""));
    return table.headerLine() == 0 ? List.of() : header;
  }

  @Override
  public Stream<List<?>> rows(boolean typed) {
    return table.rows().map(row -> cellsOf(row, typed));
  }

  private List<@Nullable Object> cellsOf(TableRow row, boolean typed) {
    input.reached(row.line());
    List<@Nullable Object> cells = new ArrayList<>(kinds.size());
    for (int column = 0; column < kinds.size(); column++) {
      cells.add(typed ? valueOf(row, column) : row.get(column));
    }
    return cells;
  }

  private @Nullable Object valueOf(TableRow row, int column) {
    return row.value(column) instanceof String text
        ? kinds.get(column).convert(text)
        : row.value(column);
  }

  @Override
  public void show(Appendable out) throws IOException {
    TextTable layout =
        TextTable.standard()
            .withHeader(header().stream().map(Texts::heading).toArray(String[]::new));
    Iterator<List<?>> rows = rows(false).iterator();
    do {
      List<List<String>> page = new ArrayList<>();
      long chars = 0;
      while (page.size() < ROWS_PER_PAGE && chars < CHARS_PER_PAGE && rows.hasNext()) {
        List<String> cells =
            rows.next().stream().map(cell -> Texts.cell(String.valueOf(cell).strip())).toList();
        chars += cells.size() + cells.stream().mapToLong(String::length).sum();
        page.add(cells);
      }
      out.append(layout.withAlignments(alignments(page)).render(page))
          .append(rows.hasNext() ? "\n" : "");
    } while (rows.hasNext());
  }

  private Align[] alignments(List<List<String>> page) {
    Align[] alignments = new Align[kinds.size()];
    Arrays.setAll(
        alignments,
        column ->
            page.stream().allMatch(row -> FIGURE.matcher(row.get(column)).matches())
                ? Align.RIGHT
                : Align.LEFT);
    return alignments;
  }

  @Override
  public void writeJson(Appendable out) throws IOException {
    List<String> keys = keys();
    String before = "\n  ";
    out.append('[');
    for (Iterator<TableRow> rows = table.rows().iterator(); rows.hasNext(); before = ",\n  ") {
      TableRow row = rows.next();
      input.reached(row.line());
      StringJoiner object = new StringJoiner(", ", before + "{", "}");
      for (int column = 0; column < keys.size(); column++) {
        object.add(keys.get(column) + ": " + json(row, column));
      }
      out.append(object.toString());
    }
    out.append("\n]\n");
  }

  private String json(TableRow row, int column) {
    Object value = valueOf(row, column);
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : Texts.json(row.get(column));
  }

  /** A reader of JSON keeps only one of two equal keys, so a heading that recurs is numbered. */
  private List<String> keys() {
    List<String> headings =
        IntStream.range(0, kinds.size())
            .mapToObj(column -> TableInput.heading(table, column))
            .toList();
    Set<String> all = new HashSet<>(headings);
    Set<String> used = new HashSet<>();
    List<String> keys = new ArrayList<>();
    for (String heading : headings) {
      String key = heading;
      for (int count = 2; (count > 2 && all.contains(key)) || !used.add(key); count++) {
        key = heading + " (" + count + ")";
      }
      keys.add(Texts.json(key));
    }
    return keys;
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
