package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A date that {@link DateParser#findAll} found, and its place in the text. It is a value.
 *
 * @since 0.2.0
 */
public final class FoundDate implements Serializable {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;
  private final ParsedDate date;

  FoundDate(int start, int end, ParsedDate date) {
    this.start = start;
    this.end = end;
    this.date = requireNonNull(date, "date");
  }

  /** Returns the index of the first {@code char}. */
  public int start() {
    return start;
  }

  /** Returns the index after the last {@code char}. */
  public int end() {
    return end;
  }

  /** Returns what the text there says. */
  public ParsedDate date() {
    return date;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FoundDate that
        && start == that.start
        && end == that.end
        && date.equals(that.date);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, date);
  }

  @Override
  public String toString() {
    return "FoundDate[start=" + start + ", end=" + end + ", date=" + date + "]";
  }
}
