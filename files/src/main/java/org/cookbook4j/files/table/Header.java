package org.cookbook4j.files.table;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.records.Names;
import org.jspecify.annotations.Nullable;

/** A table's headings, which turn names into columns and columns into positions for messages. */
@SuppressWarnings("serial") // The list and the map are the JDK's own.
public final class Header implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LETTERS = 26;

  private final List<String> headings;
  private final long line;
  private final @Nullable String sheet;
  private final Map<String, Integer> found = new ConcurrentHashMap<>();

  Header(SampleRow row, @Nullable String sheet) {
    this.headings = List.copyOf(row.cells());
    this.line = row.line();
    this.sheet = sheet;
  }

  /** Returns the headings, which are none if the table has no header. */
  public List<String> headings() {
    return headings;
  }

  /** Returns the header's line, or 0. */
  public long line() {
    return line;
  }

  /** Returns the sheet's name, or null for a text. */
  public @Nullable String sheet() {
    return sheet;
  }

  /** Returns the index of the column with this heading, or else with this number from 1. */
  public int column(String name) {
    Integer known = found.get(name);
    if (known != null) {
      return known;
    }
    List<Integer> matching = Names.matching(headings, name);
    if (matching.size() > 1) {
      throw new IllegalArgumentException(
          row(line)
              + ": columns "
              + (matching.get(0) + 1)
              + " and "
              + (matching.get(1) + 1)
              + " are both called "
              + quote(name)
              + "; give the column's number");
    }
    int column = matching.isEmpty() ? Headings.number(name) - 1 : matching.get(0);
    if (!exists(column)) {
      throw new IllegalArgumentException(
          "no column "
              + quote(name)
              + "; "
              + (line == 0
                  ? "with no header, columns go by number, from 1"
                  : row(line) + " has " + Headings.list(headings)));
    }
    found.put(name, column);
    return column;
  }

  /** A sheet has every column, and so has a text with no header. */
  private boolean exists(int column) {
    return column >= 0 && (line == 0 || sheet != null || column < headings.size());
  }

  /** Tells whether a column has this heading, or else this number from 1 under the header. */
  public boolean has(String name) {
    int number = Headings.number(name);
    return (number > 0 && (line == 0 || number <= headings.size()))
        || !Names.matching(headings, name).isEmpty();
  }

  /**
   * Returns the columns of the first choice that is there, or none. A number settles a doubled
   * heading.
   */
  public int[] columns(Wanted wanted) throws IOException {
    try {
      for (List<String> choice : wanted.choices()) {
        int[] columns = new int[choice.size()];
        int count = 0;
        for (String name : choice) {
          if (has(name) || exists(Headings.number(name) - 1)) {
            columns[count++] = column(name);
          }
        }
        if (count == columns.length) {
          return columns;
        }
      }
      return new int[0];
    } catch (IllegalArgumentException twice) {
      for (List<String> choice : wanted.choices()) {
        if (choice.size() == 1
            && Headings.number(choice.get(0)) > 0
            && Names.matching(headings, choice.get(0)).isEmpty()
            && has(choice.get(0))) {
          return new int[] {Headings.number(choice.get(0)) - 1};
        }
      }
      throw new IOException(twice.getMessage(), twice);
    }
  }

  /** Returns a column's heading, or its number from 1 if it has none. */
  public String nameOf(int column) {
    return column < headings.size() && !headings.get(column).isEmpty()
        ? headings.get(column)
        : String.valueOf(column + 1);
  }

  /** Returns the error for a column that is not there. */
  IOException lacks(Wanted wanted) {
    return new IOException(
        "no column " + wanted + "; " + row(line) + " has " + Headings.list(headings));
  }

  /** Names a cell as the user's editor or spreadsheet does. */
  public String position(long row, int column) {
    boolean named = column < headings.size() && !headings.get(column).isEmpty();
    String heading =
        named ? " (" + Messages.visible(headings.get(column).replaceAll("\\s+", " ")) + ")" : "";
    return sheet == null
        ? "line " + row + ", column " + (column + 1) + heading
        : "cell " + letters(column) + row + " of sheet " + quote(sheet) + heading;
  }

  String row(long row) {
    return rowPrefix(sheet) + row;
  }

  static String rowPrefix(@Nullable String sheet) {
    return sheet == null ? "line " : "sheet " + quote(sheet) + ", row ";
  }

  private static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      letters.append((char) ('A' + rest % LETTERS));
    }
    return letters.reverse().toString();
  }
}
