package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.files.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files, several columns, periods, and the forms of the result. */
class SummaryGroupsTest {
  private static final String SALES =
      """
      Date,Shop,Amount
      30/12/2024 09:00,Mill,10.15
      02/01/2025 10:00, Mill ,20.20
      03/02/2025 11:00,Farm,-40.00
      Total,,-9.65
      """;

  @TempDir Path dir;

  private static Run summarize(String table, String options, Object... more) {
    return Run.withInput(
        table,
        Stream.concat(
                Stream.of(("summary --sum amount " + options).split(" ", -1)), Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --by date:year             | Date (year),Rows,Amount 2024,1,10.15 2025,2,-19.80
          --by 1:MONTH               | Date (month),Rows,Amount 2024-12,1,10.15 2025-01,1,20.20 2025-02,1,-40.00
          --by date:week             | Date (week),Rows,Amount 2025-W01,2,30.35 2025-W06,1,-40.00
          --by date:day --top 1      | Date (day),Rows,Amount 2025-02-03,1,-40.00
          --by shop --by date:year   | Shop,Date (year),Rows,Amount Farm,2025,1,-40.00 Mill,2024,1,10.15 Mill,2025,1,20.20
          --by shop --by 2 --top 9   | Shop,Shop,Rows,Amount Farm,Farm,1,-40.00 Mill,Mill,2,30.35
          """)
  void leavesOutTheSameTotalUnderEveryGrouping(String options, String rows) {
    Run run = summarize(SALES, options + " --format csv");
    assertThat(run.out().strip().replace('\n', ' ')).as(run.err()).isEqualTo(rows);
    assertThat(run.err()).contains("line 5 is the file's own total");
  }

  @Test
  void aPaymentsDateMustBeReadableOrBlank() {
    String table = "date,amount\n03/04/2021,1\n,2\n";
    assertThat(summarize(table, "--by date:month").complaint())
        .contains("line 2, column 1 (date)", "ambiguous", "--day-first");
    assertThat(summarize(table, "--by date:month --month-first --format csv").out())
        .endsWith("\n,1,2\n2021-03,1,1\n");
    assertThat(summarize(table + "25/04/2021,4\n", "--by date:month --month-first").complaint())
        .contains("line 4");
    assertThat(summarize(table, "--by day:month").complaint()).contains("no column \"day\"");
  }

  @ParameterizedTest
  @CsvSource({"cost:day", "'cost:day,cost'"})
  void aHeadingThatEndsAsAPeriodDoesIsMeantWhole(String headings) {
    String table = "amount," + headings + "\n1," + headings.replace("cost", "x") + "\n";
    assertThat(summarize(table, "--by cost:day --format csv").quietOutput())
        .endsWith("x:day,1,1\n");
  }

  @Test
  void aMonthIsEnoughToGroupByMonthOrYear() {
    String table = "date,amount\n2026-01,1\nFeb 2026,2\n";
    assertThat(summarize(table, "--by date:year --format csv").quietOutput())
        .endsWith("\n2026,2,3\n");
    assertThat(summarize(table, "--by date:week").complaint()).contains("line 2");
  }

  @Test
  void eachFileHasItsOwnFormat() throws IOException {
    Path german =
        Files.writeString(dir.resolve("a.csv"), "Amount;Date\n1.200,50;03.04.2021\n1;25.04.2021\n");
    Path american =
        Files.writeString(
            dir.resolve("b.csv"), "date,amount\n03/04/2021,\"1,000.25\"\n04/25/2021,2\nx\n");
    Path book = dir.resolve("c.xlsx");
    TableWriter.standard()
        .withHeader("DATE", "AMOUNT")
        .write(book, List.of(List.of(LocalDate.of(2021, 3, 9).atTime(8, 0), 0.125)));
    Run run = summarize("", "--by date:month --format json", german, american, book);
    assertThat(run.out())
        .contains(
            "{\"name\": \"2021-03\", \"rows\": 2, \"amount\": 1000.375}",
            "{\"name\": \"2021-04\", \"rows\": 3, \"amount\": 1203.500}",
            "b.csv: line 4");
  }

  @Test
  void aBadFileOrASecondCurrencyLeavesNoTotal() throws IOException {
    Path euros = Files.writeString(dir.resolve("a.csv"), "shop,amount\nMill,€5\n");
    Path plain = Files.writeString(dir.resolve("b.csv"), "shop,amount\nMill,5\n");
    Path pounds = Files.writeString(dir.resolve("c.csv"), "shop,amount\nMill,£5\n");
    Run run = summarize("", "--by shop", euros, plain, dir.resolve("absent.csv"), pounds);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .hasLineCount(2)
        .contains("absent.csv", "c.csv: line 2", "in £ and earlier ones in €");
  }

  @Test
  void theTableAccountsForTheGroupsBeyondTheTopAndDrawsBars() {
    assertThat(
            summarize("shop,amount\nA,10\nB,-30\nC,1\nD,2\nE,0\n", "--by shop --top 2 --bars")
                .quietOutput()
                .lines())
        .map(line -> line.replaceAll(" +", " "))
        .containsSubsequence(
            "B 1 -30 " + "░".repeat(30), "A 1 10 " + "█".repeat(10), "(3 more) 3 3", "Total 5 -17");
    assertThat(summarize("shop,amount\nE,0\n", "--by shop --bars").quietOutput())
        .doesNotContain("█", "░");
  }

  @Test
  void severalColumnsAreArraysInJson() {
    assertThat(summarize("a,b,amount\nx,y,1\n", "--by a --by b --format json").quietOutput())
        .contains("\"by\": [\"a\", \"b\"]", "\"name\": [\"x\", \"y\"]");
  }

  @Test
  void theOutputsEndingGivesItsFormat() throws IOException {
    String table = "shop,amount\n007,1.50\n=1+1,2\n";
    for (String name : List.of("t.xlsx", "t.tsv", "t.JSON", "t.txt")) {
      assertThat(summarize(table, "--by shop --output", dir.resolve(name)).quietOutput()).isEmpty();
    }
    assertThat(Run.of("table", dir.resolve("t.xlsx"), "--format", "json").quietOutput())
        .contains("{\"shop\": \"007\", \"Rows\": 1, \"amount\": 1.5}", "\"=1+1\"");
    assertThat(dir.resolve("t.tsv")).content().contains("'=1+1\t1\t2.00\n");
    assertThat(dir.resolve("t.JSON")).content().startsWith("{");
    assertThat(dir.resolve("t.txt")).content().contains("Total");
  }

  @ParameterizedTest
  @CsvSource({
    "--top 0, at least 1",
    "a.csv ./a.csv, named twice",
    "--bars --format csv, only for",
    "--output a.xls, must end in",
    "--output a.csv --format json, clashes",
    "--total-lines 2 a b, for one file"
  })
  void refusesOptionsThatClash(String options, String message) {
    Run run = summarize("", "--by shop " + options);
    assertThat(run.complaint()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
