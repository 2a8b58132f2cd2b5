package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.cookbook4j.files.TableReader;
import org.cookbook4j.files.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
  private static final String STOCK =
      "code;price;due;note\n007;4.50;2024-05-31;=1+1\n12;;2024-02-29;\"a \"\"b\"\"\"\n";

  @TempDir Path dir;

  @Test
  void showsATableInColumnsAndOnlyShowsItsControlCharacters() {
    assertThat(
            Run.run("shop,items\n東京,12\nA\u001B[2J,3\n".getBytes(UTF_8), true, "table")
                .quietOutput())
        .isEqualTo("shop   items\n-----  -----\n東京      12\nA␛[2J      3\n");
  }

  @Test
  void repeatsTheHeaderOfALongTable() {
    String out = Run.withInput("shop,items\n" + "a,1\n".repeat(10_001), "table").quietOutput();
    assertThat(out.lines().filter(line -> line.startsWith("shop"))).hasSize(2);
    assertThat(out.lines().filter(line -> line.startsWith("a "))).hasSize(10_001);
  }

  @Test
  void convertsTextAsText() {
    assertThat(Run.withInput(STOCK, "table", "--format", "csv").quietOutput())
        .isEqualTo(
            "code,price,due,note\n007,4.50,2024-05-31,'=1+1\n12,,2024-02-29,\"a \"\"b\"\"\"\n");
    assertThat(Run.withInput(STOCK, "table", "--format", "tsv", "--verbatim").quietOutput())
        .contains("\t=1+1\n");
    assertThat(Run.withInput(STOCK, "table", "--format", "json").quietOutput())
        .isEqualTo(
            """
            [
              {"code": "007", "price": "4.50", "due": "2024-05-31", "note": "=1+1"},
              {"code": "12", "price": "", "due": "2024-02-29", "note": "a \\"b\\""}
            ]
            """);
  }

  @Test
  void typesOnlyTheColumnsThatAreAllNumbersOrAllDates() throws IOException {
    assertThat(Run.withInput(STOCK, "table", "--typed", "--format", "json").quietOutput())
        .contains("{\"code\": \"007\", \"price\": 4.50,", "{\"code\": \"12\", \"price\": null,");
    Path book = dir.resolve("stock.xlsx");
    Run.withInput(STOCK + "1;2;2024-03-01;2024-02-30\n", "table", "--typed", "--output", book)
        .quietOutput();
    try (var table = TableReader.standard().open(book)) {
      assertThat(table.rows().map(row -> row.value("due"))).startsWith(LocalDate.of(2024, 5, 31));
    }
  }

  @Test
  void aPointThatMayMarkThousandsLeavesItsColumnText() {
    assertThat(
            Run.withInput(
                    "a;b;c\n1.200;1.200;1\n3;0.5;2024-05-31\n",
                    "table",
                    "--typed",
                    "--format",
                    "json")
                .quietOutput())
        .contains("{\"a\": \"1.200\", \"b\": 1.200, \"c\": \"1\"}");
  }

  @Test
  void theHeaderAndTheSeparatorCanBeGiven() {
    assertThat(
            Run.withInput(
                    "x#y\na,b#c\n1#2\n",
                    "table",
                    "--header-line",
                    2,
                    "--separator",
                    "#",
                    "--format",
                    "csv")
                .out())
        .isEqualTo("\"a,b\",c\n1,2\n");
    assertThat(Run.of("table", "--header-line", 0).complaint()).contains("counts from 1");
    assertThat(Run.of("table", "--separator", "\n").complaint()).contains("cannot separate");
  }

  @Test
  void everyCellOfASheetGetsAKeyOfItsOwn() throws IOException {
    Path book = dir.resolve("wide.xlsx");
    TableWriter.standard()
        .write(
            book,
            List.of(
                List.of("a", "a", "a (2)", "d"),
                List.of(1, true, LocalDate.of(2024, 5, 31), 2),
                List.of(1, 2, 3, 4, 5)));
    assertThat(Run.of("table", book, "--format", "json").quietOutput())
        .contains(
            "{\"a\": 1, \"a (3)\": true, \"a (2)\": \"2024-05-31\", \"d\": 2, \"Column 5\": \"\"}",
            "\"Column 5\": 5}");
  }

  @Test
  void aTableMayHaveNoHeaderOrNoRows() {
    assertThat(
            Run.withInput("1,2\n3,4,5\n6,7\n", "table", "--no-header", "--format", "csv")
                .quietOutput())
        .isEqualTo("1,2,\n3,4,5\n6,7,\n");
    assertThat(Run.withInput("a,b\n", "table", "--format", "json").quietOutput())
        .isEqualTo("[\n]\n");
  }

  @Test
  void aFailureLeavesTheOldFileAndTheInputIsNeverReplaced() throws IOException {
    Path old = Files.writeString(dir.resolve("old.csv"), "a,b\n");
    assertThat(Run.withInput("a,b\n1,2\n1,2\n3,4,5\n", "table", "--output", old).complaint())
        .contains("line 4: has 3 cells");
    assertThat(Run.of("table", old, "--output", old).complaint())
        .contains("would replace the input");
    assertThat(old).hasContent("a,b\n");
  }
}
