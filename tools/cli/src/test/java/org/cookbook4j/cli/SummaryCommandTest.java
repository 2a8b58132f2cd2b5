package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryCommandTest {
  private static final String TOTALS = "Shop Rows Amount|é2 1 -0.25|é10 2 1235.00|Total 3 1234.75";

  private static Run summarize(String table, Object... more) {
    Object[] arguments =
        Stream.concat(Stream.of("summary", "--by", "shop", "--sum", "AMOUNT"), Stream.of(more))
            .toArray();
    return Run.withInput(table.translateEscapes(), arguments);
  }

  private static String cells(String output) {
    return output
        .lines()
        .filter(line -> !line.matches("[- ]*"))
        .map(line -> line.replaceAll(" +", " "))
        .collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Shop,Amount\né10,1234.5\né2,-0.25\né10,0.5",
        "\uFEFFsep=;\r\nShop;Amount\r\né10;1.234,50 €\r\né2;0,25- €\r\né10;0,5 EUR\r\n",
        "Amount by Shop\n\n Shop \tNote\tAmount\né10\t5\" pot\t$1,234.50\n\t\t\né2\t\t($0.25)\ne\u0301"
            + "10 \t\"a\nb\"\t.5",
        "Shop|Amount\né10|1'234.50|\né2|−0.25|\né10|0.50|",
        "Shop, Amount\né10, \"1,234\"\nShop, Amount\né2, -0.25\né10, 1",
        "Shop;Amount\ré10;1.234\ré10;1\ré2;-0,25"
      })
  void readsTablesAsPeopleSaveThem(String table) {
    assertThat(cells(summarize(table).quietOutput())).isEqualTo(TOTALS);
  }

  @Test
  void alignsTheSample() {
    assertThat(
            Run.of("summary", "../../docs/examples/sales.csv", "--by", "shop", "--sum", "amount")
                .quietOutput())
        .isEqualTo(
            """
            Shop     Rows   Amount
            -------  ----  -------
            Shop 2      2    73.60
            Shop 10     2  2154.50
            Zürich      2  1462.75

            Total       6  3690.85
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
      Shop,Amount\\na,1\\nb,12.5O          | line 3, column 2 (Amount)
      Shop;Amount\\na;1\\nb;1,234          | line 3, column 2 (Amount)
      Shop;Amount\\na;1,5\\nb;2.5          | mixes number formats
      Shop,Amount\\na,$1\\nb,€2            | no total
      Shop,Amount\\na,1,50                 | line 2: has 3 cells
      Shop,Amount,Note\\na,1,\\nb,1,50,    | line 3: has 4 cells
      Shop,Amount\\na,1\\n"b,2\\nc,3       | line
      Shop,Price\\na,1                     | no column "AMOUNT"; line 1 has "Shop", "Price"
      Shop,Amount,amount\\na,1,2           | columns 2 and 3
      ''                                   | has no rows
      """)
  void refusesWhatItCannotBeSureOf(String table, String cause) {
    Run run = summarize(table);
    assertThat(run.complaint()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void namesThatLookTheSameAreOneGroup() {
    assertThat(cells(summarize("Shop,Amount\na b,1\na\u00A0b,2\na  b\0,3").quietOutput()))
        .contains("|a b 3 6|");
  }

  @Test
  void aLocaleSettlesAnAmbiguousColumn() {
    assertThat(cells(summarize("Shop;Amount\na;1,234", "--locale", "en").quietOutput()))
        .endsWith("Total 1 1234");
    assertThat(cells(summarize("Shop;Amount\na;1,234", "--locale", "de").quietOutput()))
        .endsWith("Total 1 1.234");
  }

  @Test
  void saysHowItTookBlanksAndTheFilesOwnTotal() {
    Run run = summarize("Shop,Amount\na\033,2\n,3\nb,\nTotal,5");
    assertThat(cells(run.out())).isEqualTo("Shop Rows Amount|(blank) 1 3|a␛ 1 2|b 1 0|Total 3 5");
    assertThat(run.err()).contains("line 5 is the file's own total", "line 4 has no amount");
  }

  @Test
  void takesColumnsByNumberWithOrWithoutAHeader() {
    String table = "Konto;Giro\n01.05.2024;a, b;-1,50\n02.05.2024;a, b;4,00\n";
    Run run = Run.withInput(table, "summary", "--no-header", "--by", "2", "--sum", "3");
    assertThat(cells(run.out())).isEqualTo("Column 2 Rows Column 3|a, b 2 2.50|Total 2 2.50");
    run = Run.withInput("Shop,x,2\na,1,5\n", "summary", "--by", "1", "--sum", "2");
    assertThat(cells(run.quietOutput())).isEqualTo("Shop Rows 2|a 1 5|Total 1 5");
    run = Run.withInput(table, "summary", "--no-header", "--by", "shop", "--sum", "3");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void notesARowWhoseCellsMayHaveSlipped() {
    Run run = summarize("Shop,Amount,Balance\na,1,11\nb,2,13\n5,18\nc");
    assertThat(run.err())
        .contains("fewer cells than the header", "line 4", "line 5 ends before the amount");
  }

  @Test
  void eachGuessNamesAFlagThatOverrulesIt() {
    String table = "Shop,Amount\na,1\nb,2\nTotal,3";
    assertThat(summarize(table).err()).contains("own total").endsWith("(see --all-rows)\n");
    assertThat(cells(summarize(table, "--all-rows").quietOutput())).endsWith("Total 3 6");
    assertThat(summarize("Shop,Amount\na,1\nb,2\nSubtotal,9").err()).contains("--total-lines");
    assertThat(summarize("Shop;Amount\na;1,234").complaint()).contains("--locale");
    assertThat(Run.withInput("a,1\nb,2\nc,3", "summary", "--by", "1", "--sum", "2").err())
        .contains("--no-header");
    byte[] mixed = "Shop,Amount\nCaf\u00c3\u00a9,1\nCaf\u00e9,2".getBytes(ISO_8859_1);
    assertThat(Run.run(mixed, false, "summary", "--by", "1", "--sum", "2").complaint())
        .contains("--charset");
  }

  @Test
  void leavesOutTheRowsThatTheUserNames() {
    String table = "Shop,Amount\na,1\nCyfanswm,50\nb,2\nc,70";
    assertThat(cells(summarize(table, "--total-label", "cyfanswm", "--total-lines", "5").out()))
        .endsWith("Total 2 3");
    assertThat(summarize(table, "--total-lines", "3,9").complaint()).contains("--total-lines 9");
    assertThat(summarize(table, "--total-label", " ").status()).isEqualTo(2);
  }

  @Test
  void leavesOutAWorkbooksOwnSumsButNoRunningBalance() throws IOException {
    var workbook = new HSSFWorkbook();
    var sheet = workbook.createSheet();
    String[] rows = {
      "Shop;Amount;Balance",
      "Rent;900;B2",
      "Power;100;C2+B3",
      "Housing;SUM(B2:B3);C3",
      "VAT;B4*0.2;C4+B5",
      "Net;B4-B5;C5"
    };
    for (int i = 0; i < rows.length; i++) {
      var row = sheet.createRow(i);
      String[] cells = rows[i].split(";", -1);
      for (int column = 0; column < cells.length; column++) {
        if (i == 0 || column == 0) {
          row.createCell(column).setCellValue(cells[column]);
        } else {
          row.createCell(column).setCellFormula(cells[column]);
        }
      }
    }
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    var bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    Run run = Run.run(bytes.toByteArray(), false, "summary", "--by", "shop", "--sum", "amount");
    assertThat(cells(run.out())).endsWith("Total 3 1200");
    run = Run.run(bytes.toByteArray(), false, "summary", "--by", "shop", "--sum", "balance");
    assertThat(cells(run.out())).contains("Power 1 1000", "VAT 1 1200");
  }

  @Test
  void breaksAVeryLongNameIntoLines() {
    String out = summarize("Shop,Amount\na,1\n" + "x".repeat(450) + ",2").quietOutput();
    assertThat(out.lines()).allMatch(line -> line.length() < 220);
    assertThat(out.chars().filter(c -> c == 'x')).hasSize(450);
  }

  @Test
  void writesCsvThatASpreadsheetWillNotRun() {
    assertThat(summarize("Shop,Amount\n=1+1,-2\n\"a,b\",0.5", "--format", "csv").quietOutput())
        .isEqualTo("Shop,Rows,Amount\n'=1+1,1,-2.0\n\"a,b\",1,0.5\n");
  }

  @Test
  void writesJson() {
    assertThat(summarize("Shop,Amount\n\"a\"\"\033\",2.50\nTotal,2.5", "--format", "json").out())
        .isEqualTo(
            """
            {
              "by": "Shop",
              "sum": "Amount",
              "groups": [
                {"name": "a\\"\\u001b", "rows": 1, "amount": 2.50}
              ],
              "total": {"rows": 1, "amount": 2.50},
              "notes": ["line 3 is the file's own total, and was not added again (see --all-rows)"]
            }
            """);
  }
}
