package org.cookbook4j.files.export;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import org.cookbook4j.common.records.RecordBinder;
import org.jspecify.annotations.Nullable;

/** The lists or records that a writer is given, as a header and rows of its size. */
public final class Rows {
  private final Iterator<?> source;
  private final List<String> header;
  private @Nullable Object first;
  private @Nullable RecordBinder<?> binder;
  private long number;

  /** Takes the first row, since a record's names are the header if none is given. */
  public Rows(List<String> header, Iterator<?> source) {
    this.source = source;
    first = pull();
    this.header =
        header.isEmpty() && isRecord(first) ? bindTo(requireNonNull(first)).names() : header;
  }

  /** Returns the headings, which may be none. */
  public List<String> header() {
    return header;
  }

  /** Returns the next row's cells, or null after the last. */
  public @Nullable List<?> next() {
    Object row = number++ == 0 ? first : pull();
    first = null;
    if (row == null) {
      return null;
    }
    List<?> cells = cellsOf(row);
    if (!header.isEmpty() && cells.size() != header.size()) {
      throw new IllegalArgumentException(
          "row " + number + " has " + cells.size() + " cells, but the header has " + header.size());
    }
    return cells;
  }

  private @Nullable Object pull() {
    return source.hasNext() ? requireNonNull(source.next(), "a row is null") : null;
  }

  private static boolean isRecord(@Nullable Object row) {
    return row instanceof Record && !(row instanceof List);
  }

  private List<?> cellsOf(Object row) {
    // A test for an interface is slow when it fails, so a known record is spared it.
    if (binder != null && row.getClass() == typeOf(binder)) {
      return binder.valuesOf(row);
    } else if (row instanceof List<?> list) {
      return list;
    } else if (!isRecord(row)) {
      throw new IllegalArgumentException(
          "row " + number + " is a " + row.getClass().getTypeName() + ", not a List or a record");
    } else if (binder != null) {
      // Records of two classes would put their components under each other's headings.
      throw new IllegalArgumentException(
          "row %s is a %s, but an earlier one is a %s"
              .formatted(number, row.getClass().getSimpleName(), typeOf(binder).getSimpleName()));
    }
    return bindTo(row).valuesOf(row);
  }

  private RecordBinder<?> bindTo(Object record) {
    binder = RecordBinder.of(record.getClass(), member -> member.trySetAccessible());
    return binder;
  }

  private static Class<?> typeOf(RecordBinder<?> binder) {
    return binder.constructor().getDeclaringClass();
  }
}
