package org.cookbook4j.timemoney;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
  /** Rows are parted by " / " and cells by ";". D is a date. The last two columns are summed. */
  private static LedgerTotals totals(String table) {
    List<String[]> rows =
        Stream.of(table.split(" / ", -1))
            .map(row -> row.replaceFirst("^D;", "2024-05-01;").split(";", -1))
            .toList();
    int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
    Ledger ledger = Ledger.of(width - 2, width - 1);
    rows.forEach(row -> ledger.add(List.of(row)));
    return ledger.totals();
  }

  private static String notes(LedgerTotals totals) {
    return totals.notes().stream()
        .map(note -> note.kind() + " " + note.firstLines())
        .collect(joining(" "));
  }

  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("ledgers");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void tellsPaymentsFromOtherRows(CaseTable.Row row) {
    if (row.isError("sum")) {
      assertThatThrownBy(() -> totals(row.text("rows")))
          .isInstanceOf(LedgerException.class)
          .hasMessageContaining(row.text("notes"));
    } else {
      LedgerTotals totals = totals(row.text("rows"));
      assertThat(totals.amount() + " " + notes(totals))
          .isEqualTo(row.text("sum") + " " + row.text("notes"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TOTAL:",
        "*** Totals ***",
        "[Total]",
        "_Total_",
        "{Subtotal}",
        "Sub Total",
        "East Result",
        "2023 Total",
        "Monatssumme",
        "Gesamt",
        "Ergebnis",
        "Total général",
        "Totales",
        "Suma",
        "Totale parziale",
        "Eindtotaal",
        "Ogółem",
        "Łącznie",
        "Delsumma",
        "Totalt",
        "ВСЕГО",
        "Общий итог",
        "Итого по счёту",
        "合　計",
        "東京 集計",
        "总计",
        "月計",
        "합계",
        "Celkem",
        "Yhteensä",
        "I alt",
        "Σύνολο",
        "Σ",
        "T O T A L",
        "4999 Total 4000",
        "Gesamtkosten",
        "Totaalbedrag",
        "总金额",
        "Amount due",
        "All"
      })
  void knowsTheWordsOfManyLanguages(String label) {
    assertThat(notes(totals("East;10.01 / East;22.50 / East;7 / " + label + ";39.51")))
        .isEqualTo("TOTAL [4]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Beginning balance as of 05/01/2024",
        "BALANCE B/F",
        "Brought forward",
        "Alter Kontostand",
        "Anfangssaldo",
        "Solde précédent",
        "Saldo inicial",
        "Saldo iniziale",
        "Beginsaldo",
        "Saldo początkowe",
        "Ingående saldo",
        "Остаток на начало периода",
        "前月繰越",
        "期初余额"
      })
  void knowsBalances(String label) {
    String statement = "D;" + label + ";80 / D;a;1 / D;b;2";
    assertThat(notes(totals(statement))).isEqualTo("POSSIBLE_BALANCE [1]");
    assertThat(notes(totals(statement + " / D;New Balance;83"))).isEqualTo("BALANCE [1, 4]");
  }

  @Test
  void findsNestedTotalsAboveOrBelowTheirBlocks() {
    SplittableRandom random = new SplittableRandom(7);
    for (int round = 0; round < 400; round++) {
      List<List<?>> rows = new ArrayList<>();
      BigDecimal sum = block(rows, 3, round % 2 == 0, random);
      if (round % 4 < 2) {
        Collections.reverse(rows);
      }
      Ledger ledger = Ledger.of(1, 2);
      rows.forEach(ledger::add);
      LedgerTotals totals = ledger.totals();
      assertThat(totals.amount()).as("%s", rows).isEqualByComparingTo(sum);
      assertThat(totals.notes()).as("%s", rows).allMatch(note -> note.kind() == Kind.TOTAL);
    }
  }

  private static BigDecimal block(
      List<List<?>> rows, int depth, boolean dated, SplittableRandom random) {
    if (depth == 0) {
      BigDecimal amount = BigDecimal.valueOf(random.nextLong(-9_000_000, 90_000_000), 2);
      rows.add(List.of(dated ? LocalDate.of(2024, 5, 1) : "", "shop", amount.toString()));
      return amount;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int parts = random.nextInt(2, 4); parts > 0; parts--) {
      sum = sum.add(block(rows, depth - 1, dated, random));
    }
    rows.add(List.of("", "Total part " + (char) ('a' + random.nextInt(26)), sum.toString()));
    return sum;
  }

  @Test
  void aBusyShopCalledTotalStaysAndTheFilesTotalGoes() {
    SplittableRandom random = new SplittableRandom(5);
    Ledger ledger = Ledger.of(1, 2);
    long sum = 0;
    for (int row = 0; row < 9_000; row++) {
      long amount = 10L * random.nextInt(1, 30);
      sum += amount;
      ledger.add(List.of("2024-05-01", random.nextInt(4) == 0 ? "Total" : "Mill", "" + amount));
    }
    LedgerTotals totals = ledger.add(List.of("Total", "", "" + sum)).totals();
    assertThat(totals.rows()).isEqualTo(9_000);
    assertThat(totals.amount()).isEqualTo(BigDecimal.valueOf(sum));
    assertThat(totals.notes().get(0).firstLines()).containsExactly(9_001L);
    assertThat(totals.notes()).hasSize(1);
  }

  @Test
  void keepsAllRowsButThoseThatTheCallerNames() {
    Ledger ledger = Ledger.of(0, 1).withTotalLabels("cyfanswm ").keepingAllRows();
    ledger.add(List.of("a", "1")).add(List.of("b", "2")).add(List.of("Grand Total", "3"));
    ledger.add(4, List.of("formula", "6"), RowFact.SUM_OF_ROWS).add(List.of(" CYFANSWM", "12"));
    ledger
        .add(6, List.of("named", "99"), RowFact.TOTAL)
        .add(7, List.of("words", "see above"), RowFact.TOTAL);
    assertThat(ledger.totals().amount() + " " + notes(ledger.totals()))
        .isEqualTo("12 TOTAL [5, 6] REMARK [7]");
    assertThatThrownBy(ledger::keepingAllRows).hasMessageContaining("before you add rows");
    assertThatThrownBy(() -> Ledger.of(0, 1).withTotalLabels(" ")).hasMessageContaining("blank");
  }

  @Test
  void leavesOutAFormulaThatSumsRowsOrDerivesALabelledFigure() {
    Ledger ledger = Ledger.of(0, 1).add(List.of("Rent", 900)).add(List.of("Power", 100));
    ledger.add(3, List.of("Housing", 1000), RowFact.SUM_OF_ROWS);
    ledger.add(4, List.of("VAT", 200), RowFact.FROM_ROWS);
    ledger.add(5, List.of("Net", 800), RowFact.FROM_ROWS);
    assertThat(ledger.totals().amount() + " " + notes(ledger.totals()))
        .isEqualTo("1200 TOTAL [3, 5]");
  }

  @Test
  void aHeldPaymentsMarkAndLengthCountLikeAnyOthers() {
    assertThat(totals("a;5.00 / Total Fitness;2.00 CR").amount()).isEqualTo("3.00");
    Ledger ledger = Ledger.of(0, 1).add(List.of("a", "1", "x")).add(List.of("b", "2"));
    assertThat(notes(ledger.totals())).isEqualTo("FEWER_CELLS [2]");
  }

  @Test
  void aNoteAboutAGuessNamesItsSwitch() {
    List<LedgerTotals.Note> notes =
        totals("a;1 / b;2 / Subtotal;3 / c; / d;5 / Subtotal;9").notes();
    assertThat(notes)
        .map(note -> note.toString().substring(note.sentence().length()))
        .containsExactly(" (see keepingAllRows)", " (see withTotalLabels)", "");
  }

  @Test
  void saysByTypeThatALocaleWouldHelp() {
    assertThatThrownBy(() -> totals("a;1,234"))
        .isInstanceOfSatisfying(LedgerException.class, e -> assertThat(e.needsLocale()).isTrue());
    assertThatThrownBy(() -> totals("a;1 / b;2x"))
        .isInstanceOfSatisfying(LedgerException.class, e -> assertThat(e.needsLocale()).isFalse());
  }

  @Test
  void sumsExactlyBeyondALong() {
    SplittableRandom random = new SplittableRandom(2);
    Ledger ledger = Ledger.of(0, 1, Locale.US);
    BigDecimal sum = BigDecimal.ZERO;
    for (int row = 0; row < 5_000; row++) {
      int scale = row < 2_000 ? 0 : random.nextInt(19);
      BigDecimal amount = BigDecimal.valueOf(random.nextLong(-(1L << 58), 1L << 60), scale);
      sum = sum.add(amount);
      ledger.add(List.of("a", amount.toPlainString()));
    }
    assertThat(ledger.totals().groups()).containsExactly(new Group("a", 5_000, sum));
  }

  @Test
  void takesNumbersAsTheyAreAndTidiesNames() {
    Ledger ledger = Ledger.of(0, 1, Locale.GERMANY);
    ledger.add(List.of(" e\u0301\u00a0 x", new BigDecimal("1.234"))).add(List.of("é x", 0.1 + 0.2));
    ledger.add(List.of(2024, "1.234")).add(Arrays.asList(null, 7)).add(List.of("b", Double.NaN));
    assertThat(ledger.totals().groups())
        .extracting(group -> group.name() + "=" + group.amount())
        .containsExactly("é x=1.534", "2024=1234", "=7", "b=0");
    assertThat(ledger.totals()).isEqualTo(ledger.totals());
  }

  @Test
  void namesTheLineThatItWasGiven() {
    assertThatThrownBy(() -> Ledger.of(0, 1).add(7, List.of("a", "1")).add(List.of("b", "2x")))
        .isInstanceOfSatisfying(
            LedgerException.class,
            e -> {
              assertThat(e.line()).isEqualTo(8);
              assertThat(e.reason()).startsWith("Cannot read the amount \"2x\"");
            });
    assertThatThrownBy(() -> Ledger.of(-1, 1)).hasMessageContaining("groupColumn");
  }

  /** A cell that is no {@code CharSequence} keeps its row off the short path for plain payments. */
  private record Opaque(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  @Test
  void aLongRunOfPlainPaymentsAddsUpAsRowsExaminedOneByOneDo() {
    var random = new SplittableRandom(5);
    String[] shops = {"Mill", "Café Zoë", "", "Total", "Subtotal", "New Balance", "Итого", "é sum"};
    String[] odd = {"", "N/A", "1,234", "$ -", "1,234.50", "(3.00)", " 7 "};
    for (int round = 0; round < 10; round++) {
      Ledger quick = Ledger.of(2, 3);
      Ledger general = Ledger.of(2, 3);
      long cents = 0;
      for (long line = 2; line < 3000; line += random.nextInt(100) == 0 ? 2 : 1) {
        boolean rare = random.nextInt(30) == 0;
        String shop = shops[random.nextInt(rare ? shops.length : 2)];
        long amount = shop.equals("Subtotal") ? cents : random.nextInt(-9_000, 90_000);
        cents = shop.equals("Subtotal") ? 0 : cents + amount;
        String date = rare && random.nextBoolean() ? "" : "2024-05-01";
        String group = shops[random.nextInt(random.nextInt(40) == 0 ? shops.length : 2)];
        String written =
            random.nextInt(200) == 0
                ? odd[random.nextInt(odd.length)]
                : BigDecimal.valueOf(amount, 2).toString();
        int size = random.nextInt(50) == 0 ? random.nextInt(2, 5) : 5;
        quick.add(line, List.of(date, shop, group, written, "x").subList(0, size));
        general.add(line, List.of(new Opaque(date), shop, group, written, "x").subList(0, size));
      }
      assertThat(quick.totals()).isEqualTo(general.totals());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-05-01", "1.5.24", "May 1, 2024", "12/1/20245"})
  void paymentsWithAWordOfTotalsInTheirNameHideNoSubtotal(String date) {
    var random = new SplittableRandom(6);
    String[] shops = {"All Saints", "Total Fitness", "Mill"};
    Ledger quick = Ledger.of(1, 2);
    Ledger general = Ledger.of(1, 2);
    long all = 0;
    long section = 0;
    for (int row = 1; row <= 12_000; row++) {
      boolean isSubtotal = row % 1_500 == 0;
      long cents = isSubtotal ? section : random.nextInt(1, 90_000);
      section = isSubtotal ? 0 : section + cents;
      all += isSubtotal ? 0 : cents;
      String day = isSubtotal ? "" : date;
      String shop = isSubtotal ? "Subtotal" : shops[random.nextInt(shops.length)];
      String amount = BigDecimal.valueOf(cents, 2).toString();
      quick.add(List.of(day, shop, amount));
      general.add(List.of(new Opaque(day), shop, amount));
    }
    assertThat(quick.totals()).isEqualTo(general.totals());
    assertThat(quick.totals().amount()).isEqualTo(BigDecimal.valueOf(all, 2));
  }

  @Test
  void aBreakdownTotalsTheSameRowsUnderOtherNames() {
    Ledger ledger =
        Ledger.of(0, 2).withBreakdown(cells -> List.of("" + cells.get(1), "" + cells.get(0)));
    ledger.add(List.of("Rent", "May", "1200.00")).add(List.of("Rent", " May", "75.20"));
    ledger.add(List.of("Rent", "June", "")).add(List.of("Total", "", "1275.20"));
    assertThat(ledger.breakdown().keySet())
        .containsExactly(List.of("May", "Rent"), List.of("June", "Rent"));
    assertThat(ledger.totals().groups().get(0))
        .isEqualTo(new LedgerTotals.Group("May, Rent", 2, new BigDecimal("1275.20")));
  }

  @Test
  void aLaterTableMustHaveTheEarlierOnesCurrency() {
    Ledger later = Ledger.of(0, 1).withCurrencyOf(Ledger.of(0, 1).add(List.of("a", "€1")));
    later.add(List.of("a", "2 EUR"));
    assertThatThrownBy(() -> Ledger.of(0, 1).withCurrencyOf(later).add(List.of("a", "£3")))
        .hasMessageContaining("in £ and earlier ones in EUR");
  }

  @Test
  void totalsFollowTheRowsThatAreAddedAfterThem() {
    Ledger ledger = Ledger.of(0, 1).add(List.of("tea", "2.50"));
    ledger.breakdown().clear();

    assertThat(ledger.breakdown()).hasSize(1);
    assertThat(ledger.add(List.of("tea", "1.25")).totals().amount()).isEqualByComparingTo("3.75");
  }
}
