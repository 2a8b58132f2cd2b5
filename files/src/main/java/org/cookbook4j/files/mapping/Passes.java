package org.cookbook4j.files.mapping;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.table.Body;
import org.cookbook4j.files.table.MalformedRowException;
import org.cookbook4j.files.table.RowSource;
import org.cookbook4j.files.table.Wanted;
import org.jspecify.annotations.Nullable;

/** Reads a table again, to learn from a whole column before its first cell is converted. */
record Passes(Source source, List<Wanted> required, List<Wanted> optional) {
  /** Takes something from a cell, or null if it has nothing to give. */
  interface Picker<T> {
    @Nullable T pick(RowSource row, int column);
  }

  /** A pass has failed, which is the fault of the file and of no one cell. */
  static final class Failure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    Failure(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  Body open() throws IOException {
    return source.opener().open(required, optional);
  }

  /** Shows a function what the cells of some columns give, and closes all that its loops opened. */
  <T, V> V survey(int[] columns, Picker<T> picker, Function<Iterable<T>, V> judge) {
    List<Closeable> opened = new ArrayList<>();
    Closeable all = () -> closeAll(opened);
    try (all) {
      return judge.apply(() -> pass(columns, picker, opened).iterator());
    } catch (IOException e) {
      throw new Failure(e);
    } catch (UncheckedIOException e) {
      throw new Failure(Io.naming(source.name(), requireNonNull(e.getCause())));
    }
  }

  private static void closeAll(List<Closeable> opened) throws IOException {
    for (Closeable each : opened) {
      each.close();
    }
  }

  private <T> Stream<T> pass(int[] columns, Picker<T> picker, List<Closeable> opened) {
    try {
      Body body = open();
      opened.add(body);
      return Io.stream(new Picks<>(body, columns, picker), body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Picks<T> implements Io.Source<T> {
    private final Body body;
    private final int[] columns;
    private final Picker<T> picker;
    private int next;

    Picks(Body body, int[] columns, Picker<T> picker) {
      this.body = body;
      this.columns = columns;
      this.picker = picker;
    }

    @Override
    public @Nullable T next() throws IOException {
      T picked = null;
      while (picked == null && (next > 0 || nextWholeRow())) {
        picked = picker.pick(body.row(), columns[next]);
        next = (next + 1) % columns.length;
      }
      return picked;
    }

    private boolean nextWholeRow() throws IOException {
      while (true) {
        try {
          return body.next();
        } catch (MalformedRowException reportedLater) {
          // The pass that makes the records reports it.
        }
      }
    }
  }
}
