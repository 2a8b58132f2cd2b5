package org.cookbook4j.timemoney;

import java.io.Serializable;
import java.util.Objects;
import org.cookbook4j.timemoney.parse.Range;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DateParser#parseRange} read: two ends, which are both inside the range. An end with
 * no time stands for its whole day. It is an immutable value.
 *
 * <pre>{@code
 * jshell> var range = DateParser.standard().parseRange("Q3 2022")
 * jshell> range.last().toLocalDate()
 * 2022-09-30
 * }</pre>
 *
 * @since 0.3.0
 */
public final class ParsedRange implements Serializable {
  private static final long serialVersionUID = 1;

  private final ParsedDate first;
  private final ParsedDate last;

  ParsedRange(Range range) {
    first = new ParsedDate(range.first());
    last = new ParsedDate(range.last());
  }

  /** Returns the first day, or the time at which the range starts. */
  public ParsedDate first() {
    return first;
  }

  /** Returns the last day, or the time at which the range ends. */
  public ParsedDate last() {
    return last;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParsedRange that && first.equals(that.first) && last.equals(that.last);
  }

  @Override
  public int hashCode() {
    return Objects.hash(first, last);
  }

  /** Returns the two ends with a slash between them. */
  @Override
  public String toString() {
    return first + "/" + last;
  }
}
