package org.cookbook4j.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table of inputs and right answers in the test resource {@code cases/NAME.tsv}: UTF-8, one
 * header line, tabs between cells, Java escapes inside them, and no quoting or trimming.
 */
public final class CaseTable {
  private CaseTable() {}

  /** Returns the rows of a table, for a {@code @MethodSource}. */
  public static Stream<Row> rows(String name) {
    List<String> lines = List.of(read("/cases/" + name + ".tsv").split("\n"));
    String[] header = lines.get(0).split("\t", -1);
    return lines.stream().skip(1).map(line -> row(header, line));
  }

  private static Row row(String[] header, String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != header.length) {
      throw new IllegalArgumentException("expected " + header.length + " cells: " + line);
    }
    Map<String, String> byColumn = new LinkedHashMap<>();
    for (int i = 0; i < header.length; i++) {
      byColumn.put(header[i], cells[i]);
    }
    return new Row(byColumn);
  }

  private static String read(String resource) {
    try (InputStream in = requireNonNull(CaseTable.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One row, with its cells still escaped. */
  public record Row(Map<String, String> cells) {
    public String text(String column) {
      return cell(column).translateEscapes();
    }

    public int integer(String column) {
      return Integer.parseInt(cell(column));
    }

    /** Returns the items between {@code |} marks; an empty cell is one empty item. */
    public List<String> list(String column) {
      return Arrays.stream(cell(column).split("\\|", -1)).map(String::translateEscapes).toList();
    }

    /** Tells whether the cell says that the call throws. */
    public boolean isError(String column) {
      return cell(column).equals("!error");
    }

    private String cell(String column) {
      return requireNonNull(cells.get(column), column);
    }

    @Override
    public String toString() {
      return cells.toString();
    }
  }
}
