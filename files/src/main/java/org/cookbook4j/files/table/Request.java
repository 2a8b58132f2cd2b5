package org.cookbook4j.files.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has said about a table; the rest is to be found.
 *
 * @param name what errors call the input
 * @param columns the names or numbers of columns that must exist
 * @param headerLine the header's line, or {@link #ANY_LINE} or {@link #NO_HEADER}
 */
public record Request(
    String name,
    List<String> columns,
    long headerLine,
    @Nullable Character separator,
    @Nullable Character quote,
    @Nullable String sheet,
    boolean allowsExtraCells) {
  /** The header is to be found. */
  public static final long ANY_LINE = -1;

  /** Every row is data. */
  public static final long NO_HEADER = 0;
}
