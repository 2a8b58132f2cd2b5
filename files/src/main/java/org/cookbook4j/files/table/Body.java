package org.cookbook4j.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open table: the rows below its header, without blank ones and repeats of the header. */
public abstract class Body implements Closeable {
  final Request request;
  final Header header;
  final Notes notes = new Notes();

  /** The columns that the request needs. */
  final List<Integer> wanted = new ArrayList<>();

  private final RowSource source;

  /** The columns in which a row must have the headings to be a repeat of the header. */
  private final int[] telling;

  private final char firstLetter;
  private @Nullable Closeable input;
  private boolean closed;
  private boolean headerLooksLikeData;

  Body(Request request, Header header, RowSource source) throws IOException {
    this.request = request;
    this.header = header;
    this.source = source;
    for (Wanted column : request.columns()) {
      int[] found = header.columns(column);
      if (found.length == 0) {
        throw header.lacks(column);
      }
      for (int index : found) {
        wanted.add(index);
      }
    }
    telling = tellingColumns(header.headings(), wanted);
    firstLetter =
        telling.length == 0
            ? 0
            : Character.toLowerCase(header.headings().get(telling[0]).charAt(0));
  }

  private static int[] tellingColumns(List<String> headings, List<Integer> wanted) {
    List<Integer> named = new ArrayList<>();
    List<Integer> wantedWords = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      if (!headings.get(column).isEmpty()) {
        named.add(column);
      }
    }
    for (int column : wanted) {
      if (named.contains(column)
          && !wantedWords.contains(column)
          && CellKind.of(headings.get(column)) == CellKind.TEXT) {
        wantedWords.add(column);
      }
    }
    List<Integer> chosen = wantedWords.size() >= 2 ? wantedWords : named;
    // One cell that equals its heading, or figures alone, may well be data.
    boolean hasWord = false;
    int[] columns = new int[chosen.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = chosen.get(i);
      hasWord |= CellKind.of(headings.get(columns[i])) == CellKind.TEXT;
    }
    return columns.length >= 2 && hasWord ? columns : new int[0];
  }

  /** Notes a doubtful header, and the rows above it unless they are plainly titles. */
  final void noteHeader(List<SampleRow> sample, boolean isSettledByNames) {
    int above = 0;
    boolean likeData = false;
    for (; above < sample.size() && sample.get(above).line() < header.line(); above++) {
      SampleRow row = sample.get(above);
      likeData |= row.figures() > 0 && row.filled() > Math.max(1, header.headings().size() / 2);
    }
    if (!isSettledByNames
        && above < sample.size()
        && request.headerLine() == Request.ANY_LINE
        && HeaderShape.looksLikeData(sample.get(above), sample)) {
      headerLooksLikeData = true;
      notes.add(
          header.row(header.line())
              + " was taken as the header, but looks like data (see TableReader.withoutHeader)");
    }
    if (above > 0 && (likeData || !isSettledByNames)) {
      String option =
          request.headerLine() == Request.ANY_LINE ? " (see TableReader.withHeaderLine)" : "";
      notes.add(
          "rows above the header on "
              + header.row(header.line())
              + " were left out: "
              + above
              + option);
    }
  }

  /**
   * Moves to the next row of data, and returns false after the last.
   *
   * @throws MalformedRowException having passed over that row
   */
  public final boolean next() throws IOException {
    if (closed) {
      throw new IOException("the table is closed");
    }
    while (source.next()) {
      if (source.line() > header.line() && !isBlank() && !repeatsHeader()) {
        check();
        return true;
      }
    }
    return false;
  }

  /** Refuses or notes what is odd about the current row. */
  abstract void check() throws IOException;

  private boolean isBlank() {
    for (int column = 0; column < source.size(); column++) {
      if (!source.isBlank(column)) {
        return false;
      }
    }
    return true;
  }

  private boolean repeatsHeader() {
    if (telling.length == 0) {
      return false;
    }
    char letter = source.initial(telling[0]);
    boolean mayRepeat = Character.toLowerCase(letter) == firstLetter || Padding.is(letter);
    for (int i = 0; mayRepeat && i < telling.length; i++) {
      mayRepeat = hasHeading(source.view(telling[i]), header.headings().get(telling[i]));
    }
    return mayRepeat;
  }

  private static boolean hasHeading(CharSequence cell, String heading) {
    CharSequence text = Padding.strip(cell);
    boolean same = text.length() == heading.length();
    for (int i = 0; same && i < heading.length(); i++) {
      same = Character.toLowerCase(text.charAt(i)) == Character.toLowerCase(heading.charAt(i));
    }
    return same;
  }

  /** Tells whether the current row has the headings that were asked for, in other columns. */
  public final boolean isAnotherHeader() throws IOException {
    if (wanted.size() < 2) {
      return false;
    }
    SampleRow row = SampleRow.of(source, false);
    if (row.figures() > 0) {
      return false;
    }
    Header other = new Header(row, header.sheet());
    boolean moved = false;
    for (Wanted column : request.columns()) {
      if (!column.isIn(row.cells(), 0)) {
        return false;
      }
      moved |= !Arrays.equals(other.columns(column), header.columns(column));
    }
    return moved;
  }

  /** Returns the row that {@link #next} moved to. */
  public final RowSource row() {
    return source;
  }

  /** Tells whether the first note doubts the header. */
  public final boolean headerLooksLikeData() {
    return headerLooksLikeData;
  }

  /** Returns the header. */
  public final Header header() {
    return header;
  }

  /** Returns the notes on the rows read so far. */
  public final List<String> notes() {
    return notes.list(header);
  }

  /** Returns a text's separator, or null for a sheet or a single column. */
  public abstract @Nullable Character separator();

  /** Returns the names of a workbook's sheets, and none for a text. */
  public abstract List<String> sheetNames();

  /** Makes closing the table close what it is read from, and returns the table. */
  public final Body closing(Closeable input) {
    this.input = input;
    return this;
  }

  @Override
  public final void close() throws IOException {
    closed = true;
    Closeable outer = input;
    try (outer) {
      closeRows();
    }
  }

  void closeRows() throws IOException {
    source.close();
  }
}
