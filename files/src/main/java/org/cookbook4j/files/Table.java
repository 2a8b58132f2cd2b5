package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.table.Body;

/**
 * A table that {@link TableReader} has opened. Its rows can be read once, by one thread, through
 * {@link #rows} or {@link #cursor}. Blank rows and repeats of the header are passed over.
 *
 * @since 0.2.0
 */
public final class Table implements Closeable {
  private final Body body;
  private final String name;
  private boolean started;

  Table(Body body, String name) {
    this.body = body;
    this.name = name;
  }

  /** Returns the headings without the spaces around them, or none if there is no header. */
  public List<String> headings() {
    return body.header().headings();
  }

  /**
   * Returns the index, from 0, of the column with this heading. Case, accents, spaces and
   * underscores are ignored, but a heading that is spelled exactly as the name wins. A number such
   * as {@code "3"} means the third column, unless a heading is spelled so.
   *
   * @throws IllegalArgumentException if no column has the name, or several do
   */
  public int column(String name) {
    return body.header().column(requireNonNull(name, "name"));
  }

  /**
   * Tells whether a column has this heading or number, matched as in {@link #column}.
   *
   * @since 0.3.0
   */
  public boolean hasColumn(String name) {
    return body.header().has(requireNonNull(name, "name"));
  }

  /**
   * Returns the rows lazily. The stream throws {@link UncheckedIOException} at a row that cannot be
   * read, and closing it closes the table.
   *
   * @throws IllegalStateException if the rows were asked for before
   */
  public Stream<TableRow> rows() {
    TableCursor cursor = cursor();
    return Io.stream(() -> cursor.next() ? cursor.row() : null, this);
  }

  /**
   * Returns a cursor before the first row, which is the faster way through a large table.
   *
   * @throws IllegalStateException if the rows were asked for before
   */
  public TableCursor cursor() {
    if (started) {
      throw new IllegalStateException(name + ": the rows can be read only once; open it again");
    }
    started = true;
    return new TableCursor(body, name);
  }

  /**
   * Returns what was left out or had to be guessed so far, such as other sheets and stray quotes.
   */
  public List<String> notes() {
    return body.notes();
  }

  /**
   * Tells whether the row that was taken as the header looks like data, so that {@link
   * TableReader#withoutHeader} may be called for. The first of the notes then says so.
   *
   * @since 0.3.0
   */
  public boolean headerLooksLikeData() {
    return body.headerLooksLikeData();
  }

  /** Returns the header's line or row, counted from 1, or 0 if there is no header. */
  public long headerLine() {
    return body.header().line();
  }

  /** Returns the separator, or nothing for a workbook or a text of one column. */
  public Optional<Character> separator() {
    return Optional.ofNullable(body.separator());
  }

  /** Returns the name of the sheet that is read, if this is a workbook. */
  public Optional<String> sheet() {
    return Optional.ofNullable(body.header().sheet());
  }

  /** Returns the names of all of a workbook's sheets, and none for a text. */
  public List<String> sheetNames() {
    return body.sheetNames();
  }

  /**
   * Names a cell for a message, as {@code line 5, column 3 (Amount)} or as {@code cell C5 of sheet
   * "May" (Amount)}.
   */
  public String position(long line, int column) {
    return body.header().position(line, requireNonNegative(column, "column"));
  }

  /**
   * Names the cell under a heading.
   *
   * @since 0.3.0
   */
  public String position(long line, String heading) {
    return position(line, column(heading));
  }

  @Override
  public void close() throws IOException {
    body.close();
  }
}
