package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Spool;
import org.cookbook4j.files.mapping.Mapping;
import org.cookbook4j.files.mapping.RecordRows;
import org.cookbook4j.files.mapping.Source;

/**
 * Reads the rows of a table as records, and reports every bad cell.
 *
 * <pre>{@code
 * jshell> record Sale(String shop, int items) {}
 * jshell> var csv = new ByteArrayInputStream("Store,Items\nMill,3\nFarm,some\n".getBytes())
 * jshell> var result = TableMapper.of(Sale.class).withAliases("shop", "Store").read(csv, "may.csv")
 * jshell> result.records()
 * [Sale[shop=Mill, items=3]]
 * jshell> result.problems()
 * [may.csv, line 3, Items "some": is not a plain number, such as -1234.5]
 * }</pre>
 *
 * <p>A component takes the column that has its name, whatever the case, accents, spaces and
 * underscores, and the header is the first row that has them all. Other columns are ignored. Only
 * an {@code Optional} component may be blank or have no column.
 *
 * <p>A cell loses the spaces around it, and becomes a {@code String}, a number, a boolean, a
 * character, an enum, a {@code UUID} or a value of {@code java.time}. By itself the mapper reads
 * only plain numbers such as {@code -1234.5} and the dates of ISO 8601; {@link #withParser} and
 * {@link #withColumnParser} add other forms and types. Nothing is rounded, wrapped or defaulted. A
 * row with a problem gives no record, and the other rows still do.
 *
 * <p>A mapper is immutable. It is thread-safe and serializable if its parsers are.
 *
 * @since 0.3.0
 */
@DefaultSerializer(JavaSerializer.class)
public final class TableMapper<R> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TableReader reader;
  private final Mapping<R> mapping;

  private TableMapper(TableReader reader, Mapping<R> mapping) {
    this.reader = reader;
    this.mapping = mapping;
  }

  /**
   * All that a table gave.
   *
   * @param records a record for each good row, in order
   * @param problems the bad cells and rows, in order
   * @param notes what was left out or guessed, as {@link Table#notes} says it
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Result<R>(List<R> records, List<Problem> problems, List<String> notes)
      implements Serializable {
    /** Copies the lists. */
    public Result {
      records = List.copyOf(requireNonNull(records, "records"));
      problems = List.copyOf(requireNonNull(problems, "problems"));
      notes = List.copyOf(requireNonNull(notes, "notes"));
    }
  }

  /**
   * A bad cell, a malformed row, or a row that the record's constructor refused.
   *
   * @param file the name of the file or stream
   * @param line the line on which the row starts, or its number in the sheet, counted from 1
   * @param heading the cell's heading, or its column's number if it has none; empty for a whole row
   * @param text the text of the cell or the row
   * @param reason what is wrong with it
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Problem(String file, long line, String heading, String text, String reason)
      implements Serializable {
    /** Returns all of it on one line, with a long text cut short. */
    @Override
    public String toString() {
      String place = file + ", line " + line + ", " + (heading.isEmpty() ? "row" : heading);
      return Messages.visible((place + " ").replaceAll("\\R|\\t", " "))
          + quote(text)
          + Messages.visible((": " + reason).replaceAll("\\R|\\t", " "));
    }
  }

  /**
   * Returns a mapper to a record class.
   *
   * @throws IllegalArgumentException if its module does not open it to this one
   */
  public static <R extends Record> TableMapper<R> of(Class<R> type) {
    return new TableMapper<>(TableReader.standard(), Mapping.of(type));
  }

  /**
   * Gives a component more names. Where a table has several, the first one given wins, and the
   * component's own name comes first unless it is given too. A name such as {@code "3"} means the
   * third column.
   *
   * @throws IllegalArgumentException if the record has no such component
   */
  public TableMapper<R> withAliases(String component, String... headings) {
    Mapping<R> more = mapping.requiring(component, Object.class);
    for (String heading : requireNonNull(headings, "headings")) {
      more = more.withChoice(component, List.of(requireNonNull(heading, "headings")));
    }
    return new TableMapper<>(reader, more);
  }

  /**
   * Lets an amount be a row's credit less its debit, in a table that has these two columns. The
   * pair counts as one more {@linkplain #withAliases alias}. One of the two cells may be blank.
   *
   * <p>Some banks write debits with a minus. Where most debits have one, they are added as they
   * stand. Finding that out takes one more pass over the file.
   *
   * @throws IllegalArgumentException if the record has no such {@code BigDecimal} component
   */
  public TableMapper<R> withDebitAndCredit(String component, String debit, String credit) {
    List<String> pair = List.of(requireNonNull(debit, "debit"), requireNonNull(credit, "credit"));
    return new TableMapper<>(
        reader, mapping.requiring(component, BigDecimal.class).withChoice(component, pair));
  }

  /**
   * Reads every component of a type, also inside an {@code Optional}, with a function. It gets no
   * blank cell, and no workbook's number or date that has the type already. Its unchecked exception
   * is that cell's problem, and its null is a blank.
   */
  public <T> TableMapper<R> withParser(Class<T> type, Function<String, ? extends T> parser) {
    return new TableMapper<>(reader, mapping.withParser(type, requireNonNull(parser, "parser")));
  }

  /**
   * Works as {@link #withParser} does, with a parser that is made for each column of each file from
   * all of its texts. That is how a column settles the order of its dates or its decimal mark, and
   * {@code ColumnParsers} in the time-money chapter has such functions.
   *
   * <p>The texts are not held: each loop over them reads the file again, and is valid only during
   * the call. An unchecked exception from {@code parserOfColumn} fails the whole file.
   */
  public <T> TableMapper<R> withColumnParser(
      Class<T> type,
      Function<? super Iterable<String>, ? extends Function<String, ? extends T>> parserOfColumn) {
    return new TableMapper<>(
        reader, mapping.withColumnParser(type, requireNonNull(parserOfColumn, "parserOfColumn")));
  }

  /**
   * Opens tables with this reader, which may name a sheet, a charset or a password. If it expects
   * no header, the components take the columns in order, unless an alias gives a column's number.
   */
  public TableMapper<R> withReader(TableReader reader) {
    return new TableMapper<>(requireNonNull(reader, "reader"), mapping);
  }

  /**
   * Reads a whole table.
   *
   * @throws IOException if the file is no table, lacks a column, or has too many rows for the heap
   * @throws IllegalStateException if a component has a type that needs a parser
   */
  public Result<R> read(Path file) throws IOException {
    try (RecordRows<R> rows = open(file)) {
      return rows.readAll();
    }
  }

  /**
   * Reads a whole table from a stream, which is closed. It is first copied to a private temporary
   * file. Problems and errors call it {@code name}.
   */
  public Result<R> read(InputStream in, String name) throws IOException {
    try (RecordRows<R> rows = openCopy(requireNonNull(in, "in"), name)) {
      return rows.readAll();
    }
  }

  /**
   * Returns the records lazily, in constant memory, and reports each problem as its row is passed.
   * The header is found at once. Close the stream; it throws {@code UncheckedIOException} if the
   * rest of the file cannot be read.
   */
  public Stream<R> stream(Path file, Consumer<? super Problem> problems) throws IOException {
    return stream(file, problems, note -> {});
  }

  /** Works as {@link #stream(Path, Consumer)} does, and reports the notes after the last row. */
  public Stream<R> stream(
      Path file, Consumer<? super Problem> problems, Consumer<? super String> notes)
      throws IOException {
    requireNonNull(problems, "problems");
    requireNonNull(notes, "notes");
    RecordRows<R> rows = open(file);
    return Io.stream(() -> rows.next(problems, notes), rows);
  }

  /** A pipe is copied, since a column may have to be read twice. */
  private RecordRows<R> open(Path file) throws IOException {
    String name = requireNonNull(file, "file").toString();
    if (!Files.isRegularFile(file)) {
      return openCopy(Io.open(file), name);
    }
    return new RecordRows<>(mapping, source(file, name), () -> {});
  }

  private RecordRows<R> openCopy(InputStream in, String name) throws IOException {
    Spool copy;
    try (in) {
      requireNonNull(name, "name");
      copy = Spool.of(in);
    }
    try {
      return new RecordRows<>(mapping, source(copy.path(), name), copy);
    } catch (IOException | RuntimeException | Error e) {
      Io.closeAfter(e, copy);
      throw e;
    }
  }

  private Source source(Path file, String name) {
    return new Source(
        name,
        reader.expectsHeader(),
        (required, optional) -> reader.open(file, reader.request(name, required, optional)));
  }
}
