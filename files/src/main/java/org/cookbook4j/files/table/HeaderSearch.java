package org.cookbook4j.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cookbook4j.common.records.Names;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the header that a request asks for in one sample after another, and remembers the
 * nearest miss to explain a failure.
 */
final class HeaderSearch {
  /** Stands for the header of a table that has none. */
  static final SampleRow NONE = new SampleRow(0, new char[0], new int[0], false);

  private final Request request;
  private String nearestMiss = "has no rows";
  private int fewestMissing = Integer.MAX_VALUE;

  HeaderSearch(Request request) {
    this.request = request;
  }

  /** Tells whether the request names enough headings for a row that has them to be the header. */
  boolean isSettledByNames() {
    return nameCount() >= 2 && request.headerLine() == Request.ANY_LINE;
  }

  int nameCount() {
    Set<String> names = new HashSet<>();
    for (Wanted column : request.columns()) {
      if (column.needsHeading()) {
        names.add(Names.key(column.name()));
      }
    }
    return names.size();
  }

  /** Returns the header, or null. Give the likeliest sample first; {@code place} names it. */
  @Nullable SampleRow find(List<SampleRow> rows, String place) {
    if (rows.isEmpty()) {
      return null;
    }
    int widest = Sample.widest(rows);
    if (request.headerLine() == Request.NO_HEADER) {
      return hasColumns(widest) ? NONE : null;
    }
    if (request.headerLine() != Request.ANY_LINE) {
      return atGivenLine(rows.get(0), place);
    }
    SampleRow named = withMostOptional(rows, widest);
    named = named == null && isSettledByNames() ? firstWithColumns(rows, widest) : named;
    if (named != null) {
      return named;
    }
    SampleRow shaped = HeaderShape.find(rows);
    if (isHeader(shaped, widest, place)) {
      return shaped;
    }
    // A figure among the data must not pass for a heading such as 2024.
    named = nameCount() > 0 ? firstWithColumns(rows, widest) : null;
    for (int i = 0; named == null && nameCount() > 0 && i < rows.size(); i++) {
      isHeader(rows.get(i), widest, place);
    }
    return named;
  }

  IOException failure() {
    return new IOException(nearestMiss);
  }

  private boolean hasColumns(int widest) {
    for (Wanted column : request.columns()) {
      if (column.needsHeading()) {
        miss(0, "no column " + column + "; with no header, columns go by number, from 1");
        return false;
      } else if (!column.isIn(List.of(), widest)) {
        miss(1, "no column " + column.name() + "; the longest of the first rows has " + widest);
        return false;
      }
    }
    return true;
  }

  private @Nullable SampleRow atGivenLine(SampleRow row, String place) {
    if (row.line() != request.headerLine()) {
      miss(Integer.MAX_VALUE - 1, "has no header at " + place + request.headerLine());
      return null;
    }
    return isHeader(row, row.size(), place) ? row : null;
  }

  private @Nullable SampleRow firstWithColumns(List<SampleRow> rows, int widest) {
    for (SampleRow row : rows) {
      if (missing(row, widest).isEmpty()) {
        return row;
      }
    }
    return null;
  }

  /** Returns the first of the rows with every column that has the most optional ones, if any. */
  private @Nullable SampleRow withMostOptional(List<SampleRow> rows, int widest) {
    SampleRow best = null;
    long most = 0;
    for (int i = 0; most < request.optional().size() && i < rows.size(); i++) {
      SampleRow row = rows.get(i);
      long count =
          missing(row, widest).isEmpty()
              ? request.optional().stream().filter(column -> column.isIn(row.cells(), 0)).count()
              : 0;
      best = count > most ? row : best;
      most = Math.max(most, count);
    }
    return best;
  }

  private boolean isHeader(SampleRow row, int widest, String place) {
    List<Wanted> missing = missing(row, widest);
    if (!missing.isEmpty() && missing.size() < fewestMissing) {
      String has = place + row.line() + " has " + Headings.list(row.cells());
      // Only a mapper judges the cells itself, and only a mapper has aliases.
      String option = request.judgesCells() ? " (see TableMapper.withAliases)" : "";
      miss(missing.size(), "no column " + Headings.join(missing) + "; " + has + option);
    }
    return missing.isEmpty();
  }

  private List<Wanted> missing(SampleRow row, int widest) {
    List<Wanted> missing = new ArrayList<>();
    for (Wanted column : request.columns()) {
      if (!column.isIn(row.cells(), widest)) {
        missing.add(column);
      }
    }
    return missing;
  }

  private void miss(int missing, String message) {
    if (missing < fewestMissing) {
      fewestMissing = missing;
      nearestMiss = message;
    }
  }
}
