package org.cookbook4j.files.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A delimited table, which refuses a row whose cells may have slipped out of their columns. */
final class TextBody extends Body {
  private final DelimitedRows rows;
  private final char separator;
  private final int width;
  private final int namedWidth;

  /**
   * The size of most of the first rows or, if they differ, of the first whole one; 0 until then.
   */
  private int usualSize;

  /** Whether the row that gave the usual size may itself have had a cell cut in two. */
  private boolean usualRowMaySplit;

  private boolean sawWholeRow;

  TextBody(Request request, Header header, DelimitedRows rows, char separator, int usualSize)
      throws IOException {
    super(request, header, rows);
    this.usualSize = usualSize;
    this.rows = rows;
    this.separator = separator;
    this.width = header.line() == 0 || request.allowsExtraCells() ? 0 : header.headings().size();
    int named = header.headings().size();
    while (named > 0 && header.headings().get(named - 1).isEmpty()) {
      named--;
    }
    namedWidth = named;
  }

  @Override
  void check() throws IOException {
    if (rows.wasRepaired()) {
      notes.count("rows with a stray quote, which was kept as text", rows.line());
    }
    int size = rows.size();
    // A row of one cell in a wider table is a title or a footer.
    if (size < namedWidth && (size > 1 || namedWidth == 2)) {
      notes.count("rows with fewer cells than the header, which may have slipped", rows.line());
    }
    if (width > 0 && size >= width && (size > width || usualSize != width)) {
      checkExtraCells(size);
    }
  }

  /** A separator at the end of every row is a habit; at the end of some, it may be a bare 1,50. */
  private void checkExtraCells(int size) throws IOException {
    // Where the header ends with a separator, the first cell to spill lands under no heading.
    boolean spills =
        size > width && header.headings().get(width - 1).isEmpty() && !rows.isBlank(width - 1);
    for (int column = width; column < size; column++) {
      spills |= !rows.isBlank(column);
    }
    if (!spills && !sawWholeRow) {
      sawWholeRow = true;
      usualSize = usualSize == 0 ? size : usualSize;
      usualRowMaySplit = size == usualSize && size > width && rows.maySplitACell();
    }
    if (spills
        || (size > usualSize ? rows.maySplitACell() : size < usualSize && usualRowMaySplit)) {
      throw new MalformedRowException(
          rows.line(),
          rows.joined(),
          "has "
              + size
              + " cells, but the header has "
              + width
              + (size > width ? "" : " and the first row " + usualSize)
              + "; put a cell that holds the separator in quotes (or see TableReader.allowingExtraCells"
              + (request.separator() == null ? " or withSeparator)" : ")"));
    }
    if (size != usualSize) {
      notes.count("rows that end with more or fewer separators than the first", rows.line());
    }
  }

  @Override
  public @Nullable Character separator() {
    return separator == Dialect.NO_SEPARATOR ? null : separator;
  }

  @Override
  public List<String> sheetNames() {
    return List.of();
  }
}
