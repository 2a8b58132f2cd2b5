package org.cookbook4j.cli.summary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.BoundedMap;
import org.cookbook4j.cli.table.TableInput;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.iterators.Sequences;
import org.cookbook4j.shortcuts.Unchecked;
import org.cookbook4j.timemoney.ColumnParsers;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.ParsedDate;
import org.jspecify.annotations.Nullable;

/** Names the group of each row of one table. */
final class Grouping {
  /** Starts the name of a row whose date is unreadable, which no period's name does. */
  private static final String UNREAD = "?";

  private final Question question;
  private final List<Key> keys;
  private final int[] columns;
  private final boolean hasOnlyPeriods;
  private final Map<Integer, Function<String, LocalDate>> dates = new HashMap<>();

  /** A total or a footer has no date, so these count only if the ledger adds their rows. */
  private final List<Unread> unread = new ArrayList<>();

  /** Rows share their dates, and some years of days fit in here. */
  private final Map<DateCell, String> periodNames = BoundedMap.lru(1 << 13);

  private record DateCell(Key.Period period, String text, int column) {}

  private record Unread(long line, int column, String reason) {}

  private Grouping(List<Key> keys, Table table, Question question) {
    this.question = question;
    this.keys = keys;
    hasOnlyPeriods = keys.stream().allMatch(key -> key.period() != null);
    columns = keys.stream().mapToInt(key -> table.column(key.column())).toArray();
  }

  /**
   * Returns the keys that a table has. A heading that itself ends as a period does is meant whole.
   */
  static List<Key> keysOf(TableInput input, Question question) throws IOException {
    List<Key> keys = question.by().stream().map(Key::of).toList();
    if (keys.stream().allMatch(key -> key.period() == null)) {
      return keys;
    }
    input.keep();
    try (Table table = open(input, keys, question)) {
      return question.by().stream()
          .map(name -> table.hasColumn(name) ? new Key(name, null) : Key.of(name))
          .toList();
    } catch (IOException failure) {
      List<Key> whole = question.by().stream().map(name -> new Key(name, null)).toList();
      try {
        open(input, whole, question).close();
      } catch (IOException again) {
        throw failure;
      }
      return whole;
    }
  }

  static Table open(TableInput input, List<Key> keys, Question question) throws IOException {
    return input.open(
        Stream.concat(keys.stream().map(Key::column), Stream.of(question.sum())).toList());
  }

  static Grouping of(TableInput input, Table table, List<Key> keys, Question question)
      throws IOException {
    Grouping grouping = new Grouping(keys, table, question);
    for (int i = 0; i < keys.size(); i++) {
      int column = grouping.columns[i];
      if (keys.get(i).period() != null && !grouping.dates.containsKey(column)) {
        grouping.dates.put(column, grouping.dateReader(input, column));
      }
    }
    return grouping;
  }

  /** Reads a column of dates through for its order, unless the user gave that. */
  @SuppressWarnings("StreamToIterable") // ColumnParsers reads a column once.
  private Function<String, LocalDate> dateReader(TableInput input, int column) throws IOException {
    if (question.dateOrder() != null) {
      return ColumnParsers.dates(question.dateParser()).apply(List.of());
    }
    try (Table again = open(input, keys, question)) {
      TableCursor cursor = again.cursor();
      Stream<String> texts =
          Sequences.until(null, Unchecked.supplier(() -> nextCell(input, cursor, column)));
      return ColumnParsers.dates(question.dateParser()).apply(texts::iterator);
    }
  }

  private static @Nullable String nextCell(TableInput input, TableCursor cursor, int column)
      throws IOException {
    if (!cursor.next()) {
      return null;
    }
    input.reached(cursor.line());
    return cursor.get(column);
  }

  /** Returns the column in which the ledger looks for the names of totals. */
  int mainColumn() {
    for (int i = 0; i < columns.length; i++) {
      if (keys.get(i).period() == null) {
        return columns[i];
      }
    }
    return columns[0];
  }

  boolean hasDates() {
    return !dates.isEmpty();
  }

  boolean isKey(int column) {
    for (int key : columns) {
      if (key == column) {
        return true;
      }
    }
    return false;
  }

  List<String> headings(Table table) {
    List<String> headings = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      Key.Period period = keys.get(i).period();
      headings.add(
          TableInput.heading(table, columns[i])
              + (period == null ? "" : " (" + period.word() + ")"));
    }
    return headings;
  }

  /**
   * Returns a cell as the ledger should see it. It keeps a group for each, so a time is cut off.
   */
  Object forLedger(int column, Object cell) {
    if (column != columns[0] || !hasOnlyPeriods) {
      return cell;
    }
    try {
      return nameOf(Key.Period.DAY, textOf(cell), column);
    } catch (DateTimeException noDate) {
      return cell;
    }
  }

  List<String> namesOf(LongSupplier line, List<?> cells) {
    List<String> names = new ArrayList<>(columns.length);
    for (int i = 0; i < columns.length; i++) {
      String text = columns[i] < cells.size() ? textOf(cells.get(columns[i])) : "";
      Key.Period period = keys.get(i).period();
      names.add(
          period == null || text.isBlank()
              ? text
              : periodOf(period, text, line.getAsLong(), columns[i]));
    }
    return names;
  }

  private String periodOf(Key.Period period, String text, long line, int column) {
    try {
      return nameOf(period, text, column);
    } catch (DateTimeException e) {
      LocalDate month = monthIn(text, period);
      if (month != null) {
        return period.nameOf(month);
      }
      unread.add(new Unread(line, column, String.valueOf(e.getMessage())));
      return UNREAD + (unread.size() - 1);
    }
  }

  private String nameOf(Key.Period period, String text, int column) {
    return periodNames.computeIfAbsent(
        new DateCell(period, text, column),
        unused -> period.nameOf(requireNonNull(dates.get(column)).apply(text)));
  }

  /** A month with no day, such as 2026-01, is enough to group by month or year. */
  private @Nullable LocalDate monthIn(String text, Key.Period period) {
    if (period != Key.Period.MONTH && period != Key.Period.YEAR) {
      return null;
    }
    try {
      ParsedDate date = question.dateParser().parse(text);
      boolean isMonth = date.fields().equals(Set.of(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR));
      return isMonth ? date.toLocalDate() : null;
    } catch (DateTimeException noMonth) {
      return null;
    }
  }

  /** Writes a workbook's value as its cell's text is written. */
  private static String textOf(Object cell) {
    if (cell instanceof LocalDateTime moment) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
    } else if (cell instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
  }

  /** Returns a group's names, or refuses it if it holds an amount whose date could not be read. */
  List<String> checked(List<String> names, Group group, Table table) throws IOException {
    List<String> known = new ArrayList<>(names);
    for (int i = 0; i < names.size(); i++) {
      if (keys.get(i).period() != null && names.get(i).startsWith(UNREAD)) {
        Unread cell = unread.get(Integer.parseInt(names.get(i).substring(UNREAD.length())));
        if (group.amount().signum() != 0) {
          throw new IOException(table.position(cell.line, cell.column) + ": " + cell.reason);
        }
        known.set(i, "");
      }
    }
    return known;
  }
}
