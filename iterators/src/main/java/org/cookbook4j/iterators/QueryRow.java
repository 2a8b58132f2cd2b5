package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.records.ExactNumbers;
import org.cookbook4j.iterators.sql.Times;
import org.jspecify.annotations.Nullable;

/**
 * A copy of one row of a query, whose values are found by their column's label, ignoring case. It
 * stays valid after the query is closed: a CLOB or XML value is held as a {@code String}, a BLOB as
 * a {@code byte[]}, and an SQL array as an array. SQL's NULL is null. A row is serializable if its
 * values are.
 */
public final class QueryRow implements Serializable {
  private static final long serialVersionUID = 1;

  private final ColumnIndex columns;

  @SuppressWarnings("serial") // As in the JDK's collections, it depends on the values.
  private final List<@Nullable Object> values;

  /** The same, with dates and times in the classes of {@code java.time}. */
  @SuppressWarnings("serial") // As above.
  private final List<@Nullable Object> exact;

  QueryRow(ColumnIndex columns, List<@Nullable Object> values, List<@Nullable Object> exact) {
    this.exact = exact;
    this.columns = columns;
    this.values = values;
  }

  /**
   * Returns a value as the driver gave it. A {@link java.sql.Timestamp} has passed through the
   * JVM's zone, which moves a time that the zone skips; ask for a class of {@code java.time} to
   * avoid that.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public @Nullable Object get(String label) {
    return values.get(columns.positionOf(label) - 1);
  }

  /**
   * Returns a value as a {@code type}. Since drivers differ in which class they use for a number,
   * you can ask for any number as a whole number or a {@code BigDecimal} that holds it exactly, or
   * as the nearest {@code Double}. You can ask for a date or a time, or its ISO text, as any class
   * of {@code java.time} for which it has the fields. No result depends on the JVM's zone, so an
   * {@code Instant} needs a column with an offset. An enum, a {@code UUID} and a {@code Boolean}
   * may be stored as text, and a {@code Boolean} as 0 or 1.
   *
   * @throws IllegalArgumentException if there is no such column, or its value does not fit
   */
  public <T> @Nullable T get(String label, Class<T> type) {
    if (requireNonNull(type, "type").isPrimitive()) {
      throw new IllegalArgumentException("type must be able to hold a NULL: " + type);
    }
    Object value = get(label);
    if (value == null || type.isInstance(value)) {
      return type.cast(value);
    }
    T time = Times.convert(requireNonNull(exact.get(columns.positionOf(label) - 1)), type);
    if (time != null) {
      return time;
    }
    if (value instanceof Number number && type == Double.class) {
      return type.cast(number.doubleValue());
    }
    try {
      if (value instanceof Number && ExactNumbers.isNumber(type)) {
        return type.cast(ExactNumbers.fit(new BigDecimal(value.toString()), type));
      }
      if (type.isEnum() || type == UUID.class || type == Boolean.class) {
        return type.cast(columns.readerOf(type).apply(value.toString().strip()));
      }
    } catch (IllegalArgumentException e) {
      throw misfit(label, value, type);
    }
    throw misfit(label, value, type);
  }

  /** Returns a new map from the labels, as the database spells them, to the values, in order. */
  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      map.put(columns.labels().get(i), values.get(i));
    }
    return map;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueryRow row
        && columns.labels().equals(row.columns.labels())
        && Arrays.deepEquals(exact.toArray(), row.exact.toArray());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(exact.toArray());
  }

  @Override
  public String toString() {
    Map<String, @Nullable Object> shown = toMap();
    shown.replaceAll((label, value) -> contents(exact.get(columns.positionOf(label) - 1)));
    return shown.toString();
  }

  private static @Nullable Object contents(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return Arrays.toString(bytes);
    }
    return value instanceof Object[] array ? Arrays.deepToString(array) : value;
  }

  private static IllegalArgumentException misfit(String label, Object value, Class<?> type) {
    return new IllegalArgumentException(
        "column "
            + Messages.quote(label)
            + " holds the "
            + value.getClass().getSimpleName()
            + " "
            + Messages.quote(value.toString())
            + ", which cannot be read as "
            + type.getSimpleName());
  }
}
