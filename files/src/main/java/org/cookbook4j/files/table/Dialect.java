package org.cookbook4j.files.table;

/**
 * How a text writes its cells.
 *
 * @param separator the character between cells, or {@link #NO_SEPARATOR}
 * @param quote the character around a cell that holds the separator
 * @param endsLinesWithCr whether a CR with no LF after it ends a line, or is part of a cell
 * @param escapesWithBackslash whether to try {@code \"} as an escaped quote first, or last
 */
record Dialect(char separator, char quote, boolean endsLinesWithCr, boolean escapesWithBackslash) {
  /** A noncharacter, for a table of one column. */
  static final char NO_SEPARATOR = '\uFFFF';
}
