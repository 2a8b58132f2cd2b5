package org.cookbook4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    assertThat(run.err()).contains("line 4 has fewer cells", "line 5 ends before the amount");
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
              "notes": ["line 3 is the file's own total, and was not added again"]
            }
            """);
  }
}
