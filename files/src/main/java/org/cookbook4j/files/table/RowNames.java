package org.cookbook4j.files.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** R's {@code write.table} starts each row with its name, and gives that column no heading. */
final class RowNames {
  private static final int SAMPLE_ROWS = 200;

  private RowNames() {}

  /** Returns the header with an empty heading before it, or null if the rows have no such names. */
  static @Nullable SampleRow header(String head, Sample sample, SampleRow chosen)
      throws IOException {
    // Being short, the true header may have been taken for a title.
    boolean isSecond =
        sample.rows().indexOf(chosen) == 1 && HeaderShape.looksLikeData(chosen, sample.rows());
    SampleRow header = isSecond ? sample.rows().get(0) : chosen;
    boolean found =
        sample.width() == header.size() + 1 && startRows(head, sample.dialect(), header);
    return found ? header.afterEmptyCell() : null;
  }

  /** Tells whether each row has one cell more than the header: a unique name, quoted or counted. */
  private static boolean startRows(String head, Dialect dialect, SampleRow header)
      throws IOException {
    DelimitedRows rows = new DelimitedRows(head, dialect);
    Set<String> names = new HashSet<>();
    boolean fillsLastCell = false;
    while (names.size() < SAMPLE_ROWS && rows.next()) {
      if (rows.line() <= header.line() || (rows.size() == 1 && rows.isBlank(0))) {
        continue;
      }
      boolean isName = rows.isQuoted(0) || rows.text(0).equals(String.valueOf(names.size() + 1));
      if (rows.size() != header.size() + 1
          || !isName
          || rows.maySplitACell()
          || !names.add(rows.text(0))) {
        return false;
      }
      fillsLastCell |= !rows.isBlank(header.size());
    }
    return fillsLastCell && names.size() > 1;
  }
}
