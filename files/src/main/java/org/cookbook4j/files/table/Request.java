package org.cookbook4j.files.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has said about a table; the rest is to be found.
 *
 * @param name what errors call the input
 * @param columns the columns that must exist
 * @param optional the columns that may be missing, which help to tell the header
 * @param headerLine the header's line, or {@link #ANY_LINE} or {@link #NO_HEADER}
 * @param judgesCells whether the caller itself asks each cell for its {@linkplain RowSource#fault
 *     fault}
 */
public record Request(
    String name,
    List<Wanted> columns,
    List<Wanted> optional,
    long headerLine,
    @Nullable Character separator,
    @Nullable Character quote,
    @Nullable String sheet,
    boolean allowsExtraCells,
    boolean repeatsMergedCells,
    boolean judgesCells) {
  /** The header is to be found. */
  public static final long ANY_LINE = -1;

  /** Every row is data. */
  public static final long NO_HEADER = 0;
}
