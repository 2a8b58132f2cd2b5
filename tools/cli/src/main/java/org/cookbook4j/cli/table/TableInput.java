package org.cookbook4j.cli.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableReader;
import org.cookbook4j.files.TempFile;
import org.jspecify.annotations.Nullable;

/** A file or standard input that holds a table. */
public final class TableInput implements Closeable {
  private final @Nullable Path file;
  private final InputStream standardInput;
  private final String name;
  private final TableReader reader;
  private final LongConsumer progress;
  private @Nullable TempFile copy;

  /** Takes null for standard input. {@code progress} is told the line that has been reached. */
  public TableInput(
      @Nullable Path file,
      InputStream standardInput,
      String name,
      TableReader reader,
      LongConsumer progress) {
    this.file = file;
    this.standardInput = standardInput;
    this.name = name;
    this.reader = reader;
    this.progress = progress;
  }

  /** Lets the table be opened more than once, for which a pipe is copied. */
  public void keep() throws IOException {
    if (copy == null && (file == null || !(Files.isRegularFile(file) || Files.isDirectory(file)))) {
      try (InputStream in = file == null ? standardInput : Files.newInputStream(file)) {
        copy = TempFile.copyOf(in);
      }
    }
  }

  /** Tells whether this is a regular file of fewer bytes than a limit. */
  public boolean isSmallerThan(long bytes) throws IOException {
    return file != null && Files.isRegularFile(file) && Files.size(file) < bytes;
  }

  /** A file is opened by its path, since only then can its encoding be judged from all of it. */
  public Table open(List<String> columns) throws IOException {
    TableReader asked = reader.withColumns(columns.toArray(String[]::new));
    if (copy != null) {
      return asked.open(Files.newInputStream(copy.path()), name);
    }
    return file == null ? asked.open(standardInput, name) : asked.open(file);
  }

  public void reached(long line) {
    progress.accept(line);
  }

  /** Returns a column's heading, or a name for one that has none. */
  public static String heading(Table table, int column) {
    List<String> headings = table.headings();
    return column < headings.size() && !headings.get(column).isEmpty()
        ? headings.get(column)
        : "Column " + (column + 1);
  }

  /**
   * Returns the table's notes, with a flag in place of the method that overrules a doubtful header.
   */
  public static List<String> notes(Table table) {
    List<String> notes = new ArrayList<>(table.notes());
    if (table.headerLooksLikeData()) {
      notes.set(
          0, "the header on line " + table.headerLine() + " looks like data (see --no-header)");
    }
    return notes;
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      copy.close();
    }
  }
}
