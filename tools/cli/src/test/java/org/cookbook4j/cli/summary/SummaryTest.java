package org.cookbook4j.cli.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cookbook4j.cli.table.TableInput;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableReader;
import org.cookbook4j.timemoney.Ledger;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading on a second thread changes no total, note or error. */
class SummaryTest {
  private static final String HEADER = "day,shop,note,amount\n";
  private static final String PAYMENT = "2024-05-01,Café,tea,1.50\n";
  private static final List<String> NOTES =
      List.of("", "tea", "all in", "\"a \"\"b\"\", c\"", "\"two\nlines\"", "\"5\" pot\"", "чай 😀");

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithAddingOneRowAtATime(int seed, @TempDir Path folder) throws IOException {
    String text = export(new Random(seed), seed);
    Ledger ledger = Ledger.of(1, 3);
    List<String> notes = new ArrayList<>();
    try (Table table = open(text)) {
      table.rows().forEach(row -> ledger.add(row.line(), row.cells()));
      notes.addAll(table.notes());
    }
    LedgerTotals expected = ledger.totals();
    expected.notes().forEach(note -> notes.add(withFlags(note.toString())));

    Summary summary = newSummary();

    assertThat(summary.add(input(text))).isNotEmpty().isEqualTo(notes);
    assertThat(
            summary.lines().stream()
                .map(line -> new Group(line.names().get(0), line.rows(), line.amount())))
        .containsExactlyInAnyOrderElementsOf(expected.groups());

    // A small file, unlike a stream, is read on the caller's thread.
    Path file = Files.writeString(folder.resolve("export.csv"), text);
    Summary ofFile = newSummary();
    var small =
        new TableInput(
            file, InputStream.nullInputStream(), "input", TableReader.standard(), line -> {});
    assertThat(ofFile.add(small)).isEqualTo(notes);
    assertThat(ofFile.lines()).isEqualTo(summary.lines());
  }

  private static String withFlags(String note) {
    return note.replace("keepingAllRows", "--all-rows").replace("withTotalLabels", "--total-lines");
  }

  /** The seed picks what fills a batch first, and whether some row fits in none. */
  private static String export(Random random, int seed) {
    String padding = List.of("", ",".repeat(30), "," + " ".repeat(150)).get(seed % 3);
    String oversized = List.of("", "x".repeat(70_000)).get(seed % 2);
    int oversizedRow = seed == 1 ? 0 : random.nextInt(25_000);
    StringBuilder text = new StringBuilder(HEADER);
    long section = 0;
    for (int row = 0; row < 25_000; row++) {
      long cents = random.nextInt(200_000) - 20_000;
      String note = row == oversizedRow ? oversized : NOTES.get(random.nextInt(NOTES.size()));
      text.append("2024-05-01,Shop " + random.nextInt(300) + "," + note + ",");
      text.append(BigDecimal.valueOf(cents, 2)).append(padding).append('\n');
      section += cents;
      switch (random.nextInt(1_000)) {
        case 0 -> text.append('\n');
        case 1 -> text.append(HEADER);
        case 2 -> text.append("continued\n");
        case 3 -> {
          text.append(",Subtotal,," + BigDecimal.valueOf(section, 2) + "\n");
          section = 0;
        }
        default -> {}
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-05-01,Café,tea,1.5O   | 0      | 2024-05-01,Café,a,b,1 | line 30002, column 4
          2024-05-01,Café,tea,1.5O   | 30000  | 2024-05-01,Café,a,b,1 | line 30002, column 4
          2024-05-01,Café,a,b,1      | 0      | 2024-05-01,Café,a,5O  | line 30002: has 5 cells
          """)
  void reportsTheFirstOfTwoFaults(String first, int rowsBetween, String second, String message) {
    String text =
        HEADER + PAYMENT.repeat(30_000) + first + "\n" + PAYMENT.repeat(rowsBetween) + second;

    assertThatIOException()
        .isThrownBy(() -> newSummary().add(input(text)))
        .withMessageContaining(message);
  }

  private static Summary newSummary() {
    return new Summary(
        new Question(List.of("shop"), "amount", null, null, false, List.of(), Set.of()));
  }

  private static TableInput input(String text) {
    return new TableInput(
        null,
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        "input",
        TableReader.standard(),
        line -> {});
  }

  private static Table open(String text) throws IOException {
    return TableReader.standard()
        .withColumns("shop", "amount")
        .open(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
