package org.cookbook4j.timemoney;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private static Stream<RandomTable> tables() {
    return IntStream.range(0, TABLES).parallel().mapToObj(RandomTable::new);
  }

  @Test
  void dropsNoRowOfATableWithoutTotals() {
    long noted =
        tables()
            .map(RandomTable::payments)
            .filter(
                payments -> {
                  LedgerTotals totals = totals(payments);
                  assertThat(totals.rows()).as("%s", payments).isEqualTo(payments.size());
                  return !totals.notes().isEmpty();
                })
            .count();
    System.out.printf("Tables with a needless note: %d of %d%n", noted, TABLES);
    assertThat(noted).isLessThan(TABLES / 12);
  }

  @Test
  void leavesOutOrNotesNearlyAllPlantedTotals() {
    Map<Fate, Long> fates =
        tables()
            .flatMap(table -> fates(table.withTotals()))
            .collect(groupingBy(fate -> fate, counting()));
    System.out.println(new TreeMap<>(fates));
    long leftOut = fates.get(Fate.TOTAL_LEFT_OUT);
    long missed = fates.getOrDefault(Fate.TOTAL_MISSED, 0L);
    long planted = leftOut + fates.getOrDefault(Fate.TOTAL_NOTED, 0L) + missed;
    assertThat(missed).isLessThan(planted / 100);
    assertThat(leftOut).isGreaterThan(planted / 10 * 9);
    assertThat(fates.getOrDefault(Fate.PAYMENT_LOST, 0L))
        .isLessThan(fates.get(Fate.PAYMENT_ADDED) / 2_000);
  }

  private enum Fate {
    TOTAL_LEFT_OUT,
    TOTAL_NOTED,
    TOTAL_MISSED,
    PAYMENT_ADDED,
    PAYMENT_LOST
  }

  private static Stream<Fate> fates(List<Line> lines) {
    List<Note> notes = totals(lines).notes();
    Map<Long, Kind> kinds = new HashMap<>();
    notes.forEach(note -> note.firstLines().forEach(line -> kinds.put(line, note.kind())));
    return IntStream.range(0, (int) listedRows(notes, lines.size()))
        .mapToObj(row -> fate(lines.get(row), kinds.get(row + 1L)));
  }

  private static Fate fate(Line line, Kind kind) {
    boolean noted = kind == Kind.POSSIBLE_TOTAL || kind == Kind.POSSIBLE_BALANCE;
    if (!line.total()) {
      return kind == null || noted ? Fate.PAYMENT_ADDED : Fate.PAYMENT_LOST;
    }
    return kind == null ? Fate.TOTAL_MISSED : noted ? Fate.TOTAL_NOTED : Fate.TOTAL_LEFT_OUT;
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
