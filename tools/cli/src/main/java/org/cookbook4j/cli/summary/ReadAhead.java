package org.cookbook4j.cli.summary;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cookbook4j.cli.table.TableInput;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.iterators.Prefetch;
import org.cookbook4j.timemoney.Ledger;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a text on a second thread, while the caller's thread adds them in order. */
final class ReadAhead {
  /** On two cores, a smaller file is done before the compiler has freed the second core. */
  static final long LEAST_BYTES = 128L << 20;

  private static final int BATCHES_AHEAD = 6;

  /**
   * These are used in turn. Besides those that wait, one is being filled and one is being added.
   */
  private final RowBatch[] batches = new RowBatch[BATCHES_AHEAD + 2];

  private final TableCursor cursor;
  private int turn;
  private boolean onRow = true;
  private @Nullable IOException failure;

  private ReadAhead(TableCursor cursor, int groupColumn) {
    this.cursor = cursor;
    Arrays.setAll(batches, unused -> new RowBatch(groupColumn));
  }

  /**
   * Adds the cursor's row and those after it. A row that is too large for a batch stops this, since
   * several copies of it might not fit in the heap.
   *
   * @return whether the cursor stands on such a row, which has not been added
   */
  static boolean addRows(TableInput input, TableCursor cursor, int groupColumn, Ledger ledger)
      throws IOException {
    ReadAhead reader = new ReadAhead(cursor, groupColumn);
    Stream<RowBatch> filled = Stream.generate(reader::fill).takeWhile(batch -> !batch.isEmpty());
    try (Stream<RowBatch> ahead = Prefetch.of(filled, BATCHES_AHEAD)) {
      ahead.forEachOrdered(batch -> input.reached(batch.addTo(ledger)));
    }
    if (reader.failure != null) {
      throw reader.failure;
    }
    return reader.onRow;
  }

  private RowBatch fill() {
    RowBatch batch = batches[turn];
    turn = (turn + 1) % batches.length;
    batch.clear();
    try {
      while (onRow && batch.offer(cursor)) {
        onRow = cursor.next();
      }
    } catch (IOException e) {
      // The rows before the fault are added first, since one of them may hold an earlier fault.
      failure = e;
      onRow = false;
    }
    return batch;
  }
}
