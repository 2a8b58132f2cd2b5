package org.cookbook4j.files.mapping;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.common.records.RecordBinder;
import org.cookbook4j.common.records.RecordBinder.Component;
import org.cookbook4j.files.TableMapper.Problem;
import org.cookbook4j.files.TableMapper.Result;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.table.Body;
import org.cookbook4j.files.table.MalformedRowException;
import org.cookbook4j.files.table.RowSource;
import org.cookbook4j.files.table.Wanted;
import org.jspecify.annotations.Nullable;

/** One pass over a table that makes its records. */
public final class RecordRows<R> implements Closeable {
  /** A string without its characters, with a reference to it. A decimal or a date takes less. */
  private static final int BYTES_PER_OBJECT = 48;

  /** A problem and the headers of its two own strings. */
  private static final int BYTES_PER_PROBLEM = 130;

  private final RecordBinder<R> binder;
  private final String name;
  private final Body body;
  private final Closeable copy;
  private final Field[] fields;
  private final int leastSize;
  private final List<Problem> ofRow = new ArrayList<>();
  private boolean ended;

  /** The characters in the last record's strings. */
  private long chars;

  /** Finds the header. Closing this closes {@code copy} too. */
  public RecordRows(Mapping<R> mapping, Source source, Closeable copy) throws IOException {
    this.copy = copy;
    binder = mapping.binder();
    name = source.name();
    List<Component> components = binder.components();
    List<Wanted> all = new ArrayList<>();
    List<Wanted> required = new ArrayList<>();
    List<Wanted> optional = new ArrayList<>();
    for (Component component : components) {
      Wanted wanted = mapping.wanted(component, all.size(), source.hasHeader());
      all.add(wanted);
      (component.isOptional() ? optional : required).add(wanted);
    }
    // A table must have some column of a record whose components are all optional.
    Passes passes =
        new Passes(source, required.isEmpty() ? List.of(Wanted.anyOf(all)) : required, optional);
    fields = new Field[all.size()];
    body = passes.open();
    int least = 0;
    try {
      for (int i = 0; i < fields.length; i++) {
        int[] columns = body.header().columns(all.get(i));
        fields[i] = new Field(components.get(i), columns, body.header(), passes, mapping);
        least = Math.max(least, fields[i].leastSize());
      }
    } catch (IOException e) {
      Io.closeAfter(e, body);
      throw Io.naming(name, e);
    }
    leastSize = least;
  }

  /** Reads to the end, unless the heap has no room for the result. */
  public Result<R> readAll() throws IOException {
    Allowance heap = MemoryUse.OBJECTS.allowance();
    List<R> records = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    while (nextRow()) {
      R record = map();
      long bytes = record == null ? 0 : BYTES_PER_OBJECT * (1L + fields.length) + chars;
      if (record != null) {
        records.add(record);
      }
      for (Problem problem : ofRow) {
        problems.add(problem);
        bytes += BYTES_PER_PROBLEM + problem.text().length() + problem.reason().length();
      }
      if (!heap.trySpend(bytes)) {
        throw new IOException(name + ": " + heap.refusal() + " (or see TableMapper.stream)");
      }
    }
    return new Result<>(records, problems, notes());
  }

  /** Returns the next record, or null after the last, and reports what it passes on the way. */
  public @Nullable R next(Consumer<? super Problem> problems, Consumer<? super String> notes)
      throws IOException {
    while (!ended && nextRow()) {
      R record = map();
      if (record != null) {
        return record;
      }
      ofRow.forEach(problems);
    }
    if (!ended) {
      ended = true;
      notes().forEach(notes);
    }
    return null;
  }

  private boolean nextRow() throws IOException {
    ofRow.clear();
    try {
      return body.next();
    } catch (MalformedRowException e) {
      ofRow.add(new Problem(name, e.line(), "", e.text(), e.reason()));
      return true;
    } catch (IOException e) {
      throw Io.naming(name, e);
    }
  }

  /** Returns the row's record, or null if it has problems. */
  private @Nullable R map() throws IOException {
    RowSource row = body.row();
    if (!ofRow.isEmpty()) {
      return null;
    } else if (row.size() < leastSize) {
      return refuse(row, "ends before column " + body.header().nameOf(leastSize - 1));
    }
    @Nullable Object[] arguments = new Object[fields.length];
    chars = 0;
    try {
      for (int i = 0; i < fields.length; i++) {
        Object value = fields[i].read(row, ofRow);
        chars += value instanceof String text ? text.length() : 0;
        arguments[i] = fields[i].component().argument(value);
      }
    } catch (Passes.Failure e) {
      throw Io.naming(name, requireNonNull(e.getCause()));
    }
    if (!ofRow.isEmpty() && body.isAnotherHeader()) {
      throw new IOException(
          name
              + ": line "
              + row.line()
              + " is a second header, with the columns in other places; split the file there");
    }
    try {
      return ofRow.isEmpty() ? binder.create(arguments) : null;
    } catch (RuntimeException e) {
      return refuse(row, reasonOf(e));
    }
  }

  private @Nullable R refuse(RowSource row, String reason) {
    ofRow.add(new Problem(name, row.line(), "", row.joined(), reason));
    return null;
  }

  static String reasonOf(RuntimeException failure) {
    String message = failure.getMessage();
    return message == null || message.isBlank() ? failure.getClass().getSimpleName() : message;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(body.notes());
    for (Field field : fields) {
      notes.addAll(field.notes());
    }
    return notes;
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      body.close();
    }
  }
}
