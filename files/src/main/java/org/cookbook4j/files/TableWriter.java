package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.files.export.CellWriter;
import org.cookbook4j.files.export.Rows;
import org.cookbook4j.files.export.XlsxWriter;
import org.cookbook4j.files.io.Libraries;

/**
 * Writes rows as delimited text in the form of RFC 4180, or as an xlsx workbook. A row is a {@code
 * List} of cells or a record. The names of a record's components are the header unless one is
 * given, and an {@code Optional} is written as its value or as an empty cell.
 *
 * <pre>{@code
 * jshell> TableWriter writer = TableWriter.standard().withHeader("Shop", "Amount").withLineEnd("\n")
 * jshell> writer.format(List.of(List.of("Tea, cake", -4.5), List.of("=1+1", 2))).lines().toList()
 * [Shop,Amount, "Tea, cake",-4.5, '=1+1,2]
 * }</pre>
 *
 * <p>In text, a {@code Number} is written plainly, whatever the default locale; null is an empty
 * cell, and anything else is its {@code toString()}. Text that a spreadsheet would run as a formula
 * gets an apostrophe in front. That is text which starts with {@code =}, {@code +}, {@code -} or
 * {@code @}, unless it is a number such as {@code -4.50}. Use {@link #verbatim} for a file that
 * only programs read.
 *
 * <p>A file whose name ends in {@code .xlsx} is a workbook, which takes the optional library
 * fastexcel. Numbers, booleans, {@code LocalDate}, {@code LocalDateTime}, {@code LocalTime} and
 * {@code Duration} keep their types, to the millisecond. All else is text and is never run, and so
 * is what Excel cannot hold: more than 15 digits, a zone, or a day before March 1900. The header is
 * bold and frozen, and the other options do not apply.
 *
 * <p>Rows are written as they come, and a file is replaced as by {@link AtomicFiles}. A writer is
 * immutable, thread-safe and serializable.
 *
 * @since 0.2.0
 */
public final class TableWriter implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final TableWriter STANDARD =
      new TableWriter(new String[0], ',', '.', "\r\n", UTF_8.name(), false, true);
  private static final Set<String> OTHER_WORKBOOKS =
      Set.of(
          ".xls", ".xlsb", ".xlsm", ".xlt", ".xltm", ".xltx", ".ods", ".ots", ".fods", ".numbers");

  private final String[] header;
  private final char separator;
  private final char decimalMark;
  private final String lineEnd;
  private final String charset;
  private final boolean marksEncoding;
  private final boolean guardsText;

  private TableWriter(
      String[] header,
      char separator,
      char decimalMark,
      String lineEnd,
      String charset,
      boolean marksEncoding,
      boolean guardsText) {
    this.header = header;
    this.separator = separator;
    this.decimalMark = decimalMark;
    this.lineEnd = lineEnd;
    this.charset = charset;
    this.marksEncoding = marksEncoding;
    this.guardsText = guardsText;
  }

  /**
   * Returns a writer that separates cells with commas, ends rows with CRLF, encodes in UTF-8 and
   * writes no header.
   */
  public static TableWriter standard() {
    return STANDARD;
  }

  /** Writes these headings first, and refuses a row with another number of cells. */
  public TableWriter withHeader(String... headings) {
    return withHeader(Arrays.asList(requireNonNull(headings, "headings")));
  }

  /** Writes these headings first, such as those of a {@link Table}. */
  public TableWriter withHeader(List<String> headings) {
    String[] copy = requireNonNull(headings, "headings").toArray(new String[0]);
    for (String heading : copy) {
      requireNonNull(heading, "headings");
    }
    return new TableWriter(
        copy, separator, decimalMark, lineEnd, charset, marksEncoding, guardsText);
  }

  /** Separates cells with this character, which cannot be a quote or a line end. */
  public TableWriter withSeparator(char separator) {
    TableReader.requireSeparator(separator);
    return new TableWriter(
        header, separator, decimalMark, lineEnd, charset, marksEncoding, guardsText);
  }

  /**
   * Writes numbers with a decimal comma, and puts semicolons in place of commas between cells, as
   * spreadsheets in much of Europe expect.
   */
  public TableWriter withDecimalComma() {
    char between = separator == ',' ? ';' : separator;
    return new TableWriter(header, between, ',', lineEnd, charset, marksEncoding, guardsText);
  }

  /** Ends rows with {@code "\n"} or {@code "\r\n"}. */
  public TableWriter withLineEnd(String lineEnd) {
    if (!requireNonNull(lineEnd, "lineEnd").equals("\n") && !lineEnd.equals("\r\n")) {
      throw new IllegalArgumentException("a line ends with LF or CRLF, not " + quote(lineEnd));
    }
    return new TableWriter(
        header, separator, decimalMark, lineEnd, charset, marksEncoding, guardsText);
  }

  /** Encodes a file in this charset. A character that it lacks is an error. */
  public TableWriter withCharset(Charset charset) {
    if (!requireNonNull(charset, "charset").canEncode()) {
      throw new IllegalArgumentException(charset + " can be read, but not written");
    }
    return new TableWriter(
        header, separator, decimalMark, lineEnd, charset.name(), marksEncoding, guardsText);
  }

  /** Starts with a byte-order mark, without which Excel garbles the accents of UTF-8. */
  public TableWriter forSpreadsheets() {
    return new TableWriter(header, separator, decimalMark, lineEnd, charset, true, guardsText);
  }

  /** Leaves text as it is, even where a spreadsheet would run it as a formula. */
  public TableWriter verbatim() {
    return new TableWriter(header, separator, decimalMark, lineEnd, charset, marksEncoding, false);
  }

  /**
   * Replaces a file with the rows, or leaves it as it was if anything fails.
   *
   * @throws IOException also if a workbook would pass Excel's limits of 1,048,576 rows, 16,384
   *     columns or 32,767 characters in a cell, or the name has another workbook's ending, such as
   *     {@code .xls}
   */
  public void write(Path file, Iterable<?> rows) throws IOException {
    write(file, requireNonNull(rows, "rows").iterator());
  }

  /** Replaces a file with the rows of a stream, which stays open. */
  public void write(Path file, Stream<?> rows) throws IOException {
    write(file, requireNonNull(rows, "rows").iterator());
  }

  /** Appends the rows to a writer or a builder, which is neither flushed nor closed. */
  public void write(Appendable out, Iterable<?> rows) throws IOException {
    append(requireNonNull(out, "out"), requireNonNull(rows, "rows").iterator());
  }

  /** Appends the rows of a stream, which stays open. */
  public void write(Appendable out, Stream<?> rows) throws IOException {
    append(requireNonNull(out, "out"), requireNonNull(rows, "rows").iterator());
  }

  /** Returns the rows as text. */
  public String format(Iterable<?> rows) {
    StringBuilder text = new StringBuilder();
    try {
      write(text, rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void write(Path file, Iterator<?> rows) throws IOException {
    String name = requireNonNull(file, "file").toString();
    String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    if (OTHER_WORKBOOKS.contains(ending)) {
      throw new IOException(
          name + ": cannot write a workbook as " + ending + "; name the file .xlsx or .csv");
    } else if (ending.equals(".xlsx")) {
      Libraries.FASTEXCEL.require("Writing an xlsx workbook");
      AtomicFiles.write(file, out -> XlsxWriter.write(out, name, new Rows(List.of(header), rows)));
    } else {
      AtomicFiles.writeText(file, Charset.forName(charset), out -> append(out, rows));
    }
  }

  private void append(Appendable out, Iterator<?> source) throws IOException {
    // The encoder of plain UTF-16 writes its own mark, and code pages have none.
    if (marksEncoding && charset.startsWith("UTF-") && !charset.equals("UTF-16")) {
      out.append('\uFEFF');
    }
    CellWriter cells = new CellWriter(separator, decimalMark, guardsText);
    Rows rows = new Rows(List.of(header), source);
    if (!rows.header().isEmpty()) {
      out.append(cells.line(rows.header(), lineEnd));
    }
    for (List<?> row = rows.next(); row != null; row = rows.next()) {
      out.append(cells.line(row, lineEnd));
    }
  }
}
