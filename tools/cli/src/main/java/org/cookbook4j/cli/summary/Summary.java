package org.cookbook4j.cli.summary;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cookbook4j.cli.table.TableInput;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.timemoney.Ledger;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.LedgerTotals.Note;
import org.cookbook4j.timemoney.RowFact;

/** The totals of one table or of several. The first gives the headings. */
public final class Summary {
  private final Question question;
  private final Map<List<String>, Line> lines = new LinkedHashMap<>();
  private List<String> groupHeadings = List.of();
  private String amountHeading = "";

  /** It has no rows, which would take memory, and only carries the currency to the next table. */
  private Ledger currency = Ledger.of(0, 0);

  /** A group, with a name for each column that it goes by. */
  record Line(List<String> names, long rows, BigDecimal amount) {
    Line plus(Line other) {
      return new Line(names, rows + other.rows, amount.add(other.amount));
    }
  }

  public Summary(Question question) {
    this.question = question;
  }

  /** Reads a table to its end, and returns the notes on it. */
  public List<String> add(TableInput input) throws IOException {
    List<Key> keys = Grouping.keysOf(input, question);
    try (Table table = Grouping.open(input, keys, question)) {
      Grouping grouping = Grouping.of(input, table, keys, question);
      int amount = table.column(question.sum());
      try {
        Ledger ledger = fill(input, table, grouping, amount);
        List<String> notes = notes(table, ledger.totals());
        currency = currency.withCurrencyOf(ledger);
        for (Map.Entry<List<String>, Group> entry : ledger.breakdown().entrySet()) {
          Group group = entry.getValue();
          List<String> names = grouping.checked(entry.getKey(), group, table);
          lines.merge(names, new Line(names, group.rows(), group.amount()), Line::plus);
        }
        if (groupHeadings.isEmpty()) {
          groupHeadings = grouping.headings(table);
          amountHeading = TableInput.heading(table, amount);
        }
        return notes;
      } catch (LedgerException e) {
        String hint = e.needsLocale() ? ", as with --locale en or --locale de" : "";
        throw new IOException(table.position(e.line(), amount) + ": " + e.reason() + hint, e);
      } catch (IllegalStateException tooLarge) {
        throw new IOException(tooLarge.getMessage(), tooLarge);
      }
    }
  }

  private Ledger fill(TableInput input, Table table, Grouping grouping, int amount)
      throws IOException {
    TableCursor cursor = table.cursor();
    boolean isText = table.sheet().isEmpty();
    Ledger ledger = question.newLedger(grouping.mainColumn(), amount).withCurrencyOf(currency);
    CurrentRow row = new CurrentRow(table, cursor, grouping, amount);
    if (!isText || grouping.hasDates() || question.by().size() > 1) {
      ledger = ledger.withBreakdown(cells -> grouping.namesOf(cursor::line, cells));
    }
    boolean onRow = cursor.next();
    boolean isPlain = isText && !grouping.hasDates() && question.totalLines().isEmpty();
    if (onRow && isPlain && !input.isSmallerThan(ReadAhead.LEAST_BYTES)) {
      onRow = ReadAhead.addRows(input, cursor, grouping.mainColumn(), ledger);
    }
    Set<Long> unmet = new TreeSet<>(question.totalLines());
    for (; onRow; onRow = cursor.next()) {
      long line = cursor.line();
      input.reached(line);
      ledger.add(line, row, !unmet.isEmpty() && unmet.remove(line) ? RowFact.TOTAL : row.fact());
    }
    if (!unmet.isEmpty()) {
      throw new IOException("has no row of data at --total-lines " + unmet.iterator().next());
    }
    return ledger;
  }

  /** Each note about a guess names the flag that overrules it. The table's cover short rows. */
  private List<String> notes(Table table, LedgerTotals totals) {
    List<String> notes = new ArrayList<>(TableInput.notes(table));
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

  List<String> groupHeadings() {
    return groupHeadings;
  }

  String amountHeading() {
    return amountHeading;
  }

  List<Line> lines() {
    return List.copyOf(lines.values());
  }
}
