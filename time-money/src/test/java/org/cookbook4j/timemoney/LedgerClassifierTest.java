package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.LedgerTotals.Note;
import org.cookbook4j.timemoney.RandomTable.Line;
import org.junit.jupiter.api.Test;

/** Measures both errors of telling totals from payments. The manual quotes what this prints. */
class LedgerClassifierTest {
  private static final int TABLES = 100_000;

  private static LedgerTotals totals(List<Line> lines) {
    int width = lines.get(0).cells().size();
    Ledger ledger = Ledger.of(width - 2, width - 1);
    lines.forEach(line -> ledger.add(line.cells()));
    return ledger.totals();
  }

  @Test
  void dropsNoRowOfATableWithoutTotals() {
    int noted = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      List<Line> payments = new RandomTable(seed).payments();
      LedgerTotals totals = totals(payments);
      assertThat(totals.rows()).as("%s", payments).isEqualTo(payments.size());
      noted += totals.notes().isEmpty() ? 0 : 1;
    }
    System.out.printf("Tables with a needless note: %d of %d%n", noted, TABLES);
    assertThat(noted).isLessThan(TABLES / 12);
  }

  @Test
  void leavesOutOrNotesNearlyAllPlantedTotals() {
    int planted = 0;
    int leftOut = 0;
    int noted = 0;
    int lostPayments = 0;
    int payments = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      List<Line> lines = new RandomTable(seed).withTotals();
      List<Note> notes = totals(lines).notes();
      Map<Long, Kind> kinds = new HashMap<>();
      notes.forEach(note -> note.firstLines().forEach(line -> kinds.put(line, note.kind())));
      for (int row = 0; row < listedRows(notes, lines.size()); row++) {
        Kind kind = kinds.get(row + 1L);
        boolean doubt = kind == Kind.POSSIBLE_TOTAL || kind == Kind.POSSIBLE_BALANCE;
        int out = kind != null && !doubt ? 1 : 0;
        if (lines.get(row).total()) {
          planted++;
          leftOut += out;
          noted += doubt ? 1 : 0;
        } else {
          payments++;
          lostPayments += out;
        }
      }
    }
    System.out.printf(
        "Of %d totals, %d left out and %d noted; of %d payments, %d left out%n",
        planted, leftOut, noted, payments, lostPayments);
    assertThat(leftOut + noted).isGreaterThan(planted / 100 * 99);
    assertThat(leftOut).isGreaterThan(planted / 10 * 9);
    assertThat(lostPayments).isLessThan(payments / 2_000);
  }

  /** A note lists ten lines, so nothing is known of the rows below the tenth of a longer one. */
  private static long listedRows(List<Note> notes, int rows) {
    return notes.stream()
        .filter(note -> note.rows() > note.firstLines().size())
        .mapToLong(note -> note.firstLines().get(note.firstLines().size() - 1))
        .min()
        .orElse(rows);
  }
}
