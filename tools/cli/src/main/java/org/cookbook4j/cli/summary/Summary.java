package org.cookbook4j.cli.summary;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.timemoney.Ledger;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.jspecify.annotations.Nullable;

/**
 * A table's totals, ready to print.
 *
 * @param groups in natural order, each with as many decimal places as the total
 */
public record Summary(
    String groupHeading,
    String amountHeading,
    List<Group> groups,
    Group total,
    List<String> notes) {
  /** Reads a table to its end. With no locale, the amounts must show their own format. */
  public static Summary of(Table table, String by, String sum, @Nullable Locale locale)
      throws IOException {
    int group = table.column(by);
    int amount = table.column(sum);
    Ledger ledger = locale == null ? Ledger.of(group, amount) : Ledger.of(group, amount, locale);
    LedgerTotals totals;
    try {
      addRows(table, group, amount, ledger);
      totals = ledger.totals();
    } catch (LedgerException e) {
      String hint = e.reason().endsWith("a locale") ? ", as with --locale en or --locale de" : "";
      throw new IOException(table.position(e.line(), amount) + ": " + e.reason() + hint, e);
    } catch (IllegalStateException tooLarge) {
      throw new IOException(tooLarge.getMessage() + ", as in COOKBOOK_OPTS=-Xmx8g", tooLarge);
    }
    List<String> notes = new ArrayList<>(table.notes());
    totals.notes().forEach(note -> notes.add(note.toString()));
    Group total = new Group("Total", totals.rows(), totals.amount());
    return new Summary(
        heading(table, group), heading(table, amount), sorted(totals, total), total, notes);
  }

  private static void addRows(Table table, int group, int amount, Ledger ledger)
      throws IOException {
    TableCursor cursor = table.cursor();
    boolean isText = table.sheet().isEmpty();
    boolean onRow = cursor.next();
    if (onRow && isText) {
      onRow = ReadAhead.addRows(cursor, group, ledger);
    }
    List<Object> cells = new CurrentRow(cursor, group, isText ? -1 : amount);
    for (; onRow; onRow = cursor.next()) {
      ledger.add(cursor.line(), cells);
    }
  }

  private static String heading(Table table, int column) {
    List<String> headings = table.headings();
    return column < headings.size() && !headings.get(column).isEmpty()
        ? headings.get(column)
        : "Column " + (column + 1);
  }

  private static List<Group> sorted(LedgerTotals totals, Group total) {
    // The total has as many places as any amount, so this never rounds.
    int scale = total.amount().scale();
    return totals.groups().stream()
        .sorted(Comparator.comparing(Group::name, NaturalOrder.standard().ignoringCase()))
        .map(group -> new Group(group.name(), group.rows(), group.amount().setScale(scale)))
        .toList();
  }

  /** The cells under a cursor, uncopied. A workbook's amount stays a number. */
  private static final class CurrentRow extends AbstractList<Object> {
    private final TableCursor cursor;
    private final int groupColumn;

    /** The column that may hold a workbook's numbers, or -1. */
    private final int numberColumn;

    CurrentRow(TableCursor cursor, int groupColumn, int numberColumn) {
      this.cursor = cursor;
      this.groupColumn = groupColumn;
      this.numberColumn = numberColumn;
    }

    @Override
    public Object get(int column) {
      if (column == numberColumn && cursor.value(column) instanceof BigDecimal number) {
        return number;
      }
      return column == groupColumn ? cursor.get(column) : cursor.view(column);
    }

    @Override
    public int size() {
      return cursor.size();
    }
  }
}
