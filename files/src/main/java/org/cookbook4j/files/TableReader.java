package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.charset.Labels;
import org.cookbook4j.files.format.Compound;
import org.cookbook4j.files.format.Containers;
import org.cookbook4j.files.format.FileKind;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Spool;
import org.cookbook4j.files.table.Body;
import org.cookbook4j.files.table.Request;
import org.cookbook4j.files.table.SheetTables;
import org.cookbook4j.files.table.TextTables;
import org.cookbook4j.files.table.Wanted;
import org.cookbook4j.files.workbook.HtmlWorkbook;
import org.cookbook4j.files.workbook.Workbook;
import org.cookbook4j.files.workbook.Workbooks;
import org.jspecify.annotations.Nullable;

/**
 * Opens a table in delimited text of any encoding, or in an xlsx, xls or ods workbook. The format
 * is told from the content, also inside gzip. The tables of an HTML page count as sheets.
 *
 * <pre>{@code
 * jshell> byte[] saved = "Sales in May\n\nShop;Amount\nCafé;4,50\n".getBytes("windows-1252")
 * jshell> Table table = TableReader.standard().open(new ByteArrayInputStream(saved))
 * jshell> table.headings()
 * [Shop, Amount]
 * jshell> table.rows().map(row -> row.line() + ": " + row.get("shop")).toList()
 * [4: Café]
 * jshell> table.close()
 * }</pre>
 *
 * <p>The encoding is found as by {@link TextFiles}, and the separator and the header from the first
 * rows. The header is the row that spans the columns and has words above their figures. That guess
 * can be wrong, so name the columns that you need with {@link #withColumns}: the header is then the
 * first row that has them. {@link Table#notes} says what was left out.
 *
 * <p>Text follows RFC 4180, and may also escape a quote as {@code \"}, hold a carriage return in a
 * cell, or protect a cell as {@code ="007"}. A row that is shorter than the header is noted. A row
 * with more cells is refused, since they may have slipped out of their columns. A file that is cut
 * off, of another kind, or encrypted with a {@linkplain #withPassword password} that was not given
 * is refused with an {@link IOException} that says which.
 *
 * <p>Rows are read as they are needed, so only one row and a workbook's shared strings are in
 * memory. A workbook that comes from a stream is first copied to a private temporary file. A reader
 * is immutable, thread-safe and serializable.
 *
 * @since 0.2.0
 */
public final class TableReader implements Serializable {
  private static final long serialVersionUID = 2L;
  private static final TableReader STANDARD = new TableReader(new Options());

  private final Options options;

  /** These change only while a copy is made, before its reader exists. */
  private static final class Options implements Serializable {
    private static final long serialVersionUID = 1L;

    String[] columns = {};
    long headerLine = Request.ANY_LINE;
    @Nullable Character separator;
    @Nullable Character quoteMark;
    @Nullable String sheet;
    @Nullable String charset;
    @Nullable String password;
    boolean allowsExtraCells;
    boolean repeatsMergedCells;
  }

  private TableReader(Options options) {
    this.options = options;
  }

  private TableReader with(Consumer<Options> change) {
    Options copy = new Options();
    copy.columns = options.columns;
    copy.headerLine = options.headerLine;
    copy.separator = options.separator;
    copy.quoteMark = options.quoteMark;
    copy.sheet = options.sheet;
    copy.charset = options.charset;
    copy.password = options.password;
    copy.allowsExtraCells = options.allowsExtraCells;
    copy.repeatsMergedCells = options.repeatsMergedCells;
    change.accept(copy);
    return new TableReader(copy);
  }

  /** Returns a reader that finds the format, encoding, separator, sheet and header by itself. */
  public static TableReader standard() {
    return STANDARD;
  }

  /**
   * Takes as the header the first row, of the first sheet, that has all these columns, and refuses
   * a file with no such row. Names match as in {@link Table#column}, so a name can also be a
   * column's number.
   */
  public TableReader withColumns(String... names) {
    String[] copy = requireNonNull(names, "names").clone();
    for (String name : copy) {
      requireNonNull(name, "names");
    }
    return with(next -> next.columns = copy);
  }

  /** Reads this sheet of a workbook, whatever the case of its name, and refuses delimited text. */
  public TableReader withSheet(String name) {
    requireNonNull(name, "name");
    return with(next -> next.sheet = name);
  }

  /** Takes every row as data, even a title. Columns are then named by their numbers, from 1. */
  public TableReader withoutHeader() {
    return with(next -> next.headerLine = Request.NO_HEADER);
  }

  /** Takes the header from this line of a text or row of a sheet, counted from 1. */
  public TableReader withHeaderLine(long line) {
    requirePositive(line, "line");
    return with(next -> next.headerLine = line);
  }

  /** Separates the cells of a text at this character, which cannot be a quote or a line end. */
  public TableReader withSeparator(char separator) {
    requireSeparator(separator);
    return with(next -> next.separator = separator);
  }

  /**
   * Takes this character, {@code "} or {@code '}, as the quote around a text's cells. By default it
   * is {@code '} only if most rows have a cell in those, and none has one in double quotes.
   *
   * @since 0.3.0
   */
  public TableReader withQuote(char mark) {
    if (mark != '"' && mark != '\'') {
      throw new IllegalArgumentException(quote(String.valueOf(mark)) + " is not a quote");
    }
    return with(next -> next.quoteMark = mark);
  }

  /** Decodes a text in this charset. */
  public TableReader withCharset(Charset charset) {
    String name = requireNonNull(charset, "charset").name();
    return with(next -> next.charset = name);
  }

  /** Accepts a row of text that has more cells than the header. By default it is refused. */
  public TableReader allowingExtraCells() {
    return with(next -> next.allowsExtraCells = true);
  }

  /**
   * Opens an xlsx or xls workbook that is encrypted with this password, which takes the optional
   * library POI. Other files open as before. An xlsx is decrypted into a private temporary file,
   * which goes when the table is closed. The reader's serial form holds the password.
   *
   * @since 0.3.0
   */
  public TableReader withPassword(String password) {
    requireNonNull(password, "password");
    return with(next -> next.password = password);
  }

  /**
   * Gives every cell of a merged range the range's value. By default only its first cell has it. A
   * row with nothing of its own stays blank, and a heading is repeated downwards but not across.
   * The sheet is read once more to find the ranges.
   *
   * @since 0.3.0
   */
  public TableReader repeatingMergedCells() {
    return with(next -> next.repeatsMergedCells = true);
  }

  /** Opens a file, and reads as much of it as it takes to find the header. */
  public Table open(Path file) throws IOException {
    String name = requireNonNull(file, "file").toString();
    return new Table(open(file, request(name, List.of(), List.of())), name);
  }

  /** Opens a stream. Closing the table closes it, and so does a failure here. */
  public Table open(InputStream in) throws IOException {
    return open(in, Io.STREAM_NAME);
  }

  /**
   * Opens a stream as {@link #open(InputStream)} does, and uses {@code name} for it in error
   * messages.
   */
  public Table open(InputStream in, String name) throws IOException {
    Input input = Input.of(requireNonNull(in, "in"), requireNonNull(name, "name"), null);
    return new Table(open(input, null, request(name, List.of(), List.of())), name);
  }

  boolean expectsHeader() {
    return options.headerLine != Request.NO_HEADER;
  }

  /** A mapper names the columns that it needs, and reports their bad cells one by one. */
  Request request(String name, List<Wanted> mapped, List<Wanted> optional) {
    List<Wanted> columns = new ArrayList<>(mapped);
    for (String column : options.columns) {
      columns.add(Wanted.named(column));
    }
    return new Request(
        name,
        columns,
        optional,
        options.headerLine,
        options.separator,
        options.quoteMark,
        options.sheet,
        options.allowsExtraCells,
        options.repeatsMergedCells,
        !mapped.isEmpty());
  }

  Body open(Path file, Request request) throws IOException {
    Input in = Input.open(file, request.name());
    return open(in, in.isRereadable() ? file : null, request);
  }

  private Body open(Input in, @Nullable Path file, Request request) throws IOException {
    try {
      Charset given = options.charset == null ? null : Charset.forName(options.charset);
      FileKind kind = in.kind(given);
      return switch (kind) {
        case TEXT, CONTROL_TEXT, MAIL -> openText(in, given, request).closing(in);
        case HTML -> openPage(in, request).closing(in);
        case ZIP, COMPOUND, BARE_XLS, ODS, EXCEL_XML ->
            file == null || in.isPacked()
                ? openCopy(Spool.of(in.stream()), kind, request, in)
                : openWorkbook(file, kind, request, in);
        default -> {
          in.refuseUnlistedText(given);
          throw kind.refusal("delimited text or an xlsx, xls or ods workbook");
        }
      };
    } catch (IOException e) {
      Io.closeAfter(e, in);
      throw Io.naming(request.name(), Encodings.namingOption(e, TextTables.CHARSET_OPTION));
    } catch (RuntimeException | Error e) {
      Io.closeAfter(e, in);
      throw e;
    }
  }

  private Body openText(Input in, @Nullable Charset given, Request request) throws IOException {
    if (options.sheet != null) {
      throw new IOException("is text, not a workbook, so it has no sheet " + quote(options.sheet));
    }
    return TextTables.open(in.text(given), request);
  }

  private Body openPage(Input in, Request request) throws IOException {
    Libraries.JSOUP.require("Reading the table in an HTML page");
    byte[] page = Io.drain(in.stream(), request.name(), MemoryUse.HTML_TABLE);
    String label = options.charset == null ? Labels.declaredIn(page) : options.charset;
    return SheetTables.open(new HtmlWorkbook(Labels.decode(page, label)), request);
  }

  private Body openCopy(Spool copy, FileKind outer, Request request, Closeable original)
      throws IOException {
    try (original) {
      return openWorkbook(copy.path(), outer, request, copy);
    } catch (IOException | RuntimeException | Error e) {
      Io.closeAfter(e, copy);
      throw e;
    }
  }

  private Body openWorkbook(Path file, FileKind outer, Request request, Closeable input)
      throws IOException {
    FileKind kind = Containers.inside(file, outer);
    Password password = Password.of(options.password);
    if (kind == FileKind.LOCKED) {
      return openCopy(Compound.unlock(file, password), FileKind.ZIP, request, input);
    }
    Workbook workbook = Workbooks.open(file, outer, kind, password);
    try {
      return SheetTables.open(workbook, request).closing(input);
    } catch (IOException | RuntimeException | Error e) {
      Io.closeAfter(e, workbook);
      throw e;
    }
  }

  static void requireSeparator(char separator) {
    if (separator == '"'
        || separator == '\n'
        || separator == '\r'
        || Character.isSurrogate(separator)) {
      throw new IllegalArgumentException(
          quote(String.valueOf(separator)) + " cannot separate cells");
    }
  }
}
