package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A range that {@link DateParser#findRanges} found, and its place in the text. It is a value.
 *
 * @since 0.3.0
 */
public final class FoundRange implements Serializable {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;
  private final ParsedRange range;

  FoundRange(int start, int end, ParsedRange range) {
    this.start = start;
    this.end = end;
    this.range = requireNonNull(range, "range");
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
  public ParsedRange range() {
    return range;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FoundRange that
        && start == that.start
        && end == that.end
        && range.equals(that.range);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, range);
  }

  @Override
  public String toString() {
    return "FoundRange[start=" + start + ", end=" + end + ", range=" + range + "]";
  }
}
