package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cookbook4j.common.CaseFold;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.records.PlainText;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.sql.Times;
import org.jspecify.annotations.Nullable;

/**
 * Finds the position of a query's column by its label, ignoring case. Make it once for a result,
 * not once for each row.
 *
 * <pre>{@code
 * jshell> ColumnIndex.of(List.of("ID", "NAME")).positionOf("name")
 * 2
 * }</pre>
 *
 * <p>Where JDBC silently takes the first of two columns with one label, this refuses them with an
 * {@code IllegalArgumentException}. Instances are immutable and thread-safe.
 */
public final class ColumnIndex implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] labels;
  private final HashMap<String, Integer> positions = new HashMap<>();

  /** Kept for one result and no longer, since an enum's texts may follow the locale. */
  private transient volatile @Nullable Map<Class<?>, Function<CharSequence, ?>> readers;

  private ColumnIndex(List<String> labels) {
    this.labels = labels.toArray(String[]::new);
    for (int position = 1; position <= labels.size(); position++) {
      String label = labels.get(position - 1);
      Integer earlier = positions.putIfAbsent(CaseFold.of(label), position);
      if (earlier != null) {
        throw new IllegalArgumentException(
            "columns "
                + earlier
                + " and "
                + position
                + " are both labelled "
                + Messages.quote(label)
                + "; rename one with AS");
      }
    }
    // A label is usually asked for as it is spelled, and then needs no folding.
    labels.forEach(label -> positions.putIfAbsent(label, positionOf(label)));
  }

  /** Indexes the columns of a result by their labels, which are their {@code AS} names if any. */
  public static ColumnIndex of(ResultSetMetaData columns) throws SQLException {
    int count = requireNonNull(columns, "columns").getColumnCount();
    List<String> labels = new ArrayList<>(count);
    for (int position = 1; position <= count; position++) {
      labels.add(columns.getColumnLabel(position));
    }
    return of(labels);
  }

  /** Indexes columns that have these labels, in this order. */
  public static ColumnIndex of(List<String> labels) {
    return new ColumnIndex(List.copyOf(requireNonNull(labels, "labels")));
  }

  /** Returns the labels in order, as the database spells them. */
  public List<String> labels() {
    return ArraySlice.owning(labels);
  }

  /**
   * Returns a column's position, from 1 as JDBC counts.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public int positionOf(String label) {
    Integer position = positions.get(requireNonNull(label, "label"));
    position = position != null ? position : positions.get(CaseFold.of(label));
    if (position == null) {
      throw new IllegalArgumentException(
          "no column "
              + Messages.quote(label)
              + " among "
              + labels().stream().map(Messages::quote).toList());
    }
    return position;
  }

  /** Returns what makes a type of value from a text. */
  Function<CharSequence, ?> readerOf(Class<?> type) {
    Map<Class<?>, Function<CharSequence, ?>> known = readers;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      readers = known;
    }
    return known.computeIfAbsent(type, key -> requireNonNull(PlainText.readerOf(key)));
  }

  /** Copies the current row of a result that has these columns. */
  public QueryRow read(ResultSet row) throws SQLException {
    requireNonNull(row, "row");
    @Nullable Object[] values = new Object[labels.length];
    @Nullable Object[] exact = values;
    for (int i = 0; i < values.length; i++) {
      values[i] = detach(row.getObject(i + 1));
      Object time = Times.exact(row, i + 1, values[i]);
      if (time != null && exact == values) {
        exact = values.clone();
      }
      exact[i] = time == null ? values[i] : time;
    }
    return new QueryRow(this, ArraySlice.owning(values), ArraySlice.owning(exact));
  }

  /** Reads the values that are only handles, which die when the result moves on. */
  private static @Nullable Object detach(@Nullable Object value) throws SQLException {
    if (value instanceof Clob text) {
      return text.length() == 0 ? "" : text.getSubString(1, Math.toIntExact(text.length()));
    }
    if (value instanceof Blob bytes) {
      return bytes.length() == 0 ? new byte[0] : bytes.getBytes(1, Math.toIntExact(bytes.length()));
    }
    if (value instanceof SQLXML xml) {
      return xml.getString();
    }
    return value instanceof java.sql.Array array ? array.getArray() : value;
  }
}
