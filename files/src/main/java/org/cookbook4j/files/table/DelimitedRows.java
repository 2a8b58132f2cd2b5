package org.cookbook4j.files.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.table.RowScanner.Outcome;

/**
 * The rows of a delimited text. A row that can be read in two ways, because of a backslash before a
 * quote or a carriage return on its own, is read in the way that gives it the table's width.
 */
final class DelimitedRows implements RowSource {
  private static final int BLOCK_CHARS = 32 * 1024;

  private final Allowance heap = MemoryUse.DELIMITED_ROW.allowance();
  private final Reader in;
  private final RowScanner row;
  private final CellTexts texts = new CellTexts();
  private final boolean prefersBackslash;
  private final boolean isTabbed;
  private char[] buffer;
  private int position;
  private int limit;
  private boolean atEnd;
  private long line;
  private long nextLine = 1;
  private long firstStrictLine = Long.MAX_VALUE;
  private int width;
  private boolean repaired;

  /** Reads a whole text. */
  DelimitedRows(String text, Dialect dialect) {
    this(text, true, Reader.nullReader(), dialect);
  }

  /** Reads {@code head}, and then {@code rest} unless the head is known to be all. */
  DelimitedRows(String head, boolean isAll, Reader rest, Dialect dialect) {
    in = rest;
    atEnd = isAll;
    row = new RowScanner(dialect.separator(), dialect.quote());
    row.crEndsLine = dialect.endsLinesWithCr();
    prefersBackslash = dialect.escapesWithBackslash();
    isTabbed = dialect.separator() == '\t';
    limit = head.length();
    buffer = new char[limit + 1];
    head.getChars(0, limit, buffer, 0);
    seal();
  }

  /**
   * Says how many cells a row should have, and where the table starts. Above that line, a quote
   * that is never closed is text.
   */
  void expect(int cells, long fromLine) {
    width = cells;
    firstStrictLine = fromLine;
  }

  @Override
  public boolean next() throws IOException {
    line = nextLine;
    while (position < limit || !atEnd) {
      // Some devices end their lines with LF and then CR.
      int start = buffer[position] == '\r' && !row.crEndsLine ? position + 1 : position;
      row.backslashEscapes = prefersBackslash;
      Outcome outcome = row.scan(start);
      if (outcome != Outcome.CLEAN || row.sawBackslashQuote || row.sawBareCr || row.lineEnds > 1) {
        outcome = reconsider(start, outcome);
      }
      if (outcome != Outcome.NEEDS_MORE) {
        repaired = outcome == Outcome.REPAIRED;
        position = row.end;
        nextLine += row.lineEnds;
        return true;
      }
      fill();
    }
    row.size = 0;
    return false;
  }

  private Outcome reconsider(int start, Outcome first) throws IOException {
    Outcome outcome = first;
    if (row.sawBackslashQuote && outcome != Outcome.NEEDS_MORE && !fits(outcome)) {
      row.backslashEscapes = !prefersBackslash;
      Outcome other = row.scan(start);
      boolean better = fits(other) || (other == Outcome.CLEAN && outcome != Outcome.CLEAN);
      if (better || (other == Outcome.NEEDS_MORE && !isFarFrom(start))) {
        outcome = other;
      } else {
        row.backslashEscapes = prefersBackslash;
        outcome = row.scan(start);
      }
    } else if (row.sawBackslashQuote && outcome == Outcome.NEEDS_MORE && isFarFrom(start)) {
      // Under the wrong escapes, a cell can seem to run on to the end of the file.
      row.backslashEscapes = !prefersBackslash;
      Outcome other = row.scan(start);
      outcome = fits(other) ? other : outcome;
    }
    if (row.sawBareCr && width > 0 && row.size > width) {
      outcome = endAtCarriageReturn(start);
    }
    boolean spansLines = outcome != Outcome.CLEAN || row.lineEnds > 1;
    if ((outcome == Outcome.UNCLOSED && line < firstStrictLine)
        || (spansLines && isTabbed && startsTwoTabbedRows(start, fits(outcome)))) {
      row.oneLine = true;
      outcome = row.scan(start);
      row.oneLine = false;
    }
    if (outcome == Outcome.UNCLOSED && isTabbed && !atEnd && !isFarFrom(start)) {
      return Outcome.NEEDS_MORE;
    }
    if (outcome == Outcome.UNCLOSED) {
      throw skipLine(
          "a quote is opened and not closed; the file is cut off, or a quote in a cell is not"
              + " doubled");
    }
    if (outcome == Outcome.TOO_MANY_CELLS) {
      throw new IOException("line " + line + ": has more cells than the limit of " + row.mostCells);
    }
    return outcome;
  }

  /**
   * Tab-separated text is often never quoted, so there a quote that would swallow a row is text.
   * Where the quoted cell fits the table too, the two lines must also start alike.
   */
  private boolean startsTwoTabbedRows(int start, boolean fitsAsOne) {
    CellKind[] firstCells = new CellKind[2];
    int i = start;
    for (int lines = 0; lines < 2; lines++, i++) {
      int cells = 1;
      for (int from = i; i < limit && buffer[i] != '\n'; i++) {
        if (cells == 1 && buffer[i] == '\t') {
          firstCells[lines] = CellKind.of(buffer, from, i);
        }
        cells += buffer[i] == '\t' ? 1 : 0;
      }
      if (cells != width || width < 2 || (i >= limit && !atEnd)) {
        return false;
      }
    }
    return !fitsAsOne || firstCells[0] == firstCells[1];
  }

  private boolean isFarFrom(int start) {
    return limit - start >= BLOCK_CHARS;
  }

  private boolean fits(Outcome outcome) {
    return outcome == Outcome.CLEAN && (width == 0 || row.size == width);
  }

  /** Too many cells around a carriage return show that lines end with it from here on. */
  private Outcome endAtCarriageReturn(int start) {
    row.crEndsLine = true;
    Outcome outcome = row.scan(start);
    if (fits(outcome)) {
      return outcome;
    }
    row.crEndsLine = false;
    return row.scan(start);
  }

  private void fill() throws IOException {
    int kept = limit - position;
    if (kept >= heap.most()) {
      String reason = "a quote is not closed, or the row " + heap.refusal();
      throw endOfLine() < limit
          ? skipLine(reason)
          : new IOException("line " + line + ": " + reason);
    }
    // Reading as much again as is kept makes the repeated scans of a long row linear in all.
    int wanted = Math.min(heap.most(), kept + Math.max(kept, BLOCK_CHARS));
    System.arraycopy(buffer, position, buffer, 0, kept);
    if (wanted >= buffer.length) {
      buffer = Arrays.copyOf(buffer, wanted + 1);
    }
    position = 0;
    limit = kept;
    try {
      while (limit < wanted && !atEnd) {
        int count = in.read(buffer, limit, wanted - limit);
        atEnd = count < 0;
        limit += Math.max(count, 0);
      }
    } catch (IOException e) {
      throw Encodings.namingOption(e, TextTables.CHARSET_OPTION);
    } finally {
      seal();
    }
  }

  /** Where a row's end cannot be told, the next line is the likeliest start of another. */
  private MalformedRowException skipLine(String reason) {
    int end = endOfLine();
    String text = new String(buffer, position, end - position).strip();
    boolean isCrLf = buffer[end] == '\r' && buffer[end + 1] == '\n';
    position = Math.min(limit, end + (isCrLf ? 2 : 1));
    nextLine++;
    return new MalformedRowException(line, text, reason);
  }

  private int endOfLine() {
    int end = position;
    while (buffer[end] != '\n' && (buffer[end] != '\r' || !row.crEndsLine)) {
      end++;
    }
    return end;
  }

  private void seal() {
    buffer[limit] = '\n';
    row.use(buffer, limit, atEnd);
  }

  /** Tells whether the row had a stray quote. */
  boolean wasRepaired() {
    return repaired;
  }

  /** Returns the row as a view of the buffer, which stays put only if the whole text was given. */
  SampleRow sampled(boolean afterGap) {
    int[] bounds = new int[2 * row.size];
    for (int column = 0; column < row.size; column++) {
      row.unescape(column);
      bounds[2 * column] = row.starts[column];
      bounds[2 * column + 1] = row.ends[column];
    }
    return new SampleRow(line, buffer, bounds, afterGap);
  }

  boolean isQuoted(int column) {
    return row.isQuoted(column);
  }

  boolean hasQuotedCell() {
    boolean found = false;
    for (int column = 0; column < row.size; column++) {
      found |= row.isQuoted(column);
    }
    return found;
  }

  boolean usedBackslashEscape() {
    return row.backslashEscapes && row.sawBackslashQuote;
  }

  /** Tells whether two cells of the row read like one, such as {@code 1,50} or {@code Doe, Jo}. */
  boolean maySplitACell() {
    for (int i = 1; i < row.size; i++) {
      if (row.isQuoted(i - 1) || row.isQuoted(i) || isBlank(i - 1) || isBlank(i)) {
        continue;
      }
      int start = row.starts[i];
      boolean splitNumber =
          buffer[start - 1] == ','
              && Character.isDigit(buffer[start - 2])
              && Character.isDigit(buffer[start]);
      if (splitNumber || buffer[start] == ' ') {
        return true;
      }
    }
    return false;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public int size() {
    return row.size;
  }

  @Override
  public String text(int column) {
    if (column >= row.size) {
      return "";
    }
    row.unescape(column);
    return texts.string(buffer, row.starts[column], row.ends[column]);
  }

  @Override
  public CharSequence view(int column) {
    if (column >= row.size) {
      return "";
    }
    row.unescape(column);
    return texts.view(column, buffer, row.starts[column], row.ends[column]);
  }

  @Override
  public char initial(int column) {
    if (column >= row.size) {
      return 0;
    }
    row.unescape(column);
    return row.starts[column] < row.ends[column] ? buffer[row.starts[column]] : 0;
  }

  @Override
  public String[] texts() {
    String[] cells = new String[row.size];
    for (int column = 0; column < cells.length; column++) {
      row.unescape(column);
      cells[column] = new String(buffer, row.starts[column], row.ends[column] - row.starts[column]);
    }
    return cells;
  }

  @Override
  public Object value(int column) {
    return text(column);
  }

  @Override
  public boolean isBlank(int column) {
    if (column >= row.size) {
      return true;
    }
    row.unescape(column);
    for (int i = row.starts[column]; i < row.ends[column]; i++) {
      if (!Padding.is(buffer[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
