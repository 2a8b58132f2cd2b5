package org.cookbook4j.cli.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.timemoney.Ledger;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.LedgerTotals.Note;
import org.cookbook4j.timemoney.RowFact;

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
  /** Reads a table to its end. */
  public static Summary of(Table table, Question question) throws IOException {
    int group = table.column(question.by());
    int amount = table.column(question.sum());
    Ledger ledger = question.newLedger(group, amount);
    TableCursor cursor = table.cursor();
    CurrentRow row = new CurrentRow(table, cursor, group, amount);
    LedgerTotals totals;
    try {
      boolean onRow = cursor.next();
      if (onRow && table.sheet().isEmpty() && question.totalLines().isEmpty()) {
        onRow = ReadAhead.addRows(cursor, group, ledger);
      }
      Set<Long> unmet = new TreeSet<>(question.totalLines());
      for (; onRow; onRow = cursor.next()) {
        ledger.add(cursor.line(), row, unmet.remove(cursor.line()) ? RowFact.TOTAL : row.fact());
      }
      if (!unmet.isEmpty()) {
        throw new IOException("has no row of data at --total-lines " + unmet.iterator().next());
      }
      totals = ledger.totals();
    } catch (LedgerException e) {
      String hint = e.needsLocale() ? ", as with --locale en or --locale de" : "";
      throw new IOException(table.position(e.line(), amount) + ": " + e.reason() + hint, e);
    } catch (IllegalStateException tooLarge) {
      throw new IOException(tooLarge.getMessage() + ", as in COOKBOOK_OPTS=-Xmx8g", tooLarge);
    }
    Group total = new Group("Total", totals.rows(), totals.amount());
    return new Summary(
        heading(table, group),
        heading(table, amount),
        sorted(totals, total, row),
        total,
        notes(table, totals, question));
  }

  /** Each note about a guess names the flag that overrules it. The table's cover short rows. */
  private static List<String> notes(Table table, LedgerTotals totals, Question question) {
    List<String> notes = new ArrayList<>(table.notes());
    if (table.headerLooksLikeData()) {
      notes.set(
          0, "the header on line " + table.headerLine() + " looks like data (see --no-header)");
    }
    for (Note note : totals.notes()) {
      switch (note.kind()) {
        case TOTAL, UNEQUAL_TOTAL, BALANCE ->
            notes.add(note.sentence() + (question.allRows() ? "" : " (see --all-rows)"));
        case POSSIBLE_TOTAL, POSSIBLE_BALANCE ->
            notes.add(note.sentence() + " (see --total-lines)");
        case FEWER_CELLS ->
            notes.addAll(table.headerLine() == 0 ? List.of(note.sentence()) : List.of());
        default -> notes.add(note.sentence());
      }
    }
    return notes;
  }

  private static String heading(Table table, int column) {
    List<String> headings = table.headings();
    return column < headings.size() && !headings.get(column).isEmpty()
        ? headings.get(column)
        : "Column " + (column + 1);
  }

  private static List<Group> sorted(LedgerTotals totals, Group total, CurrentRow row) {
    // The total has as many places as any amount, so this never rounds.
    int scale = total.amount().scale();
    return totals.groups().stream()
        .sorted(Comparator.comparing(Group::name, NaturalOrder.standard().ignoringCase()))
        .map(
            group ->
                new Group(
                    row.writtenName(group.name()), group.rows(), group.amount().setScale(scale)))
        .toList();
  }
}
