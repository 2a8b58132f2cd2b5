package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cookbook4j.files.TableMapper.Problem;
import org.cookbook4j.files.TableMapper.Result;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableMapperTest {
  private static final TableMapper<Sale> SALES = TableMapper.of(Sale.class);
  private static final TableMapper<Payment> PAYMENTS =
      TableMapper.of(Payment.class).withDebitAndCredit("amount", "Out", "In");

  @TempDir Path dir;

  enum Status {
    OPEN,
    ON_HOLD
  }

  private record Order(long orderId, LocalDate dueDate, Status status, Optional<String> note) {}

  record Sale(String shop, int items) {
    Sale {
      if (items < 0) {
        throw new IllegalArgumentException("items must not be negative");
      }
    }
  }

  record Payment(String shop, BigDecimal amount) {}

  private Path file(String text) throws IOException {
    return Files.writeString(dir.resolve("in.csv"), text.translateEscapes());
  }

  private static List<String> faults(Result<?> result) {
    return result.problems().stream()
        .map(problem -> problem.line() + " " + problem.heading() + " " + problem.text())
        .toList();
  }

  @Test
  void findsTheHeaderByTheComponentsNames() throws IOException {
    Path file =
        file("Orders;May;2024;all\n\nSTATUS; Due date ;other;order_id\n on hold ;2024-05-31;x;7\n");
    Result<Order> result = TableMapper.of(Order.class).read(file);
    assertThat(result.records())
        .containsExactly(new Order(7, LocalDate.of(2024, 5, 31), Status.ON_HOLD, Optional.empty()));
    assertThat(result.problems()).isEmpty();
  }

  @Test
  void reportsEveryBadCellAndKeepsTheGoodRows() throws IOException {
    Path file =
        file(
            "Order ID,Due date,Status,Note\n1.5,31/05/2024,shut,\n2,2024-06-01,open,\"a\nb\"\n,2024-02-30,open,\n");
    Result<Order> result = TableMapper.of(Order.class).read(file);
    assertThat(result.records()).extracting(Order::note).containsExactly(Optional.of("a\nb"));
    assertThat(result.problems())
        .extracting(Problem::line, Problem::heading, Problem::text, Problem::reason)
        .containsExactly(
            tuple(2L, "Order ID", "1.5", "is not a whole number"),
            tuple(2L, "Due date", "31/05/2024", "is not a date such as 2024-05-31"),
            tuple(2L, "Status", "shut", "is no Status (expected one of \"OPEN\", \"ON_HOLD\")"),
            tuple(5L, "Order ID", "", "is blank"),
            tuple(5L, "Due date", "2024-02-30", "is not a date such as 2024-05-31"));
    assertThat(result.problems().get(0))
        .hasToString(file + ", line 2, Order ID \"1.5\": is not a whole number");
  }

  @Test
  void aProblemIsOneLineThatATerminalOnlyShows() {
    assertThat(new Problem("a.csv", 2, "Due\ndate", "x\u001B[2J", "bad\u001B\nthing"))
        .hasToString("a.csv, line 2, Due date \"x\\u001B[2J\": bad\\u001B thing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Mill,1,50    | has 3 cells, but the header has 2
          Mill         | ends before column items
          Mill,-1      | items must not be negative
          "Mill,1      | a quote is opened and not closed
          """)
  void aMalformedRowIsOneProblemWhereverItStands(String row, String reason) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (int place = 0; place <= 3; place++) {
        List<String> lines = new ArrayList<>(List.of("A,1", "\"B\",2", "C,3"));
        lines.add(place, row);
        Result<Sale> result = SALES.read(file("shop,items" + end + String.join(end, lines)));
        assertThat(result.records()).extracting(Sale::shop).containsExactly("A", "B", "C");
        assertThat(result.problems()).extracting(Problem::line).containsExactly(place + 2L);
        assertThat(result.problems().get(0).toString()).contains("row \"", "Mill", reason);
      }
    }
  }

  @Test
  void aSplitCellInTheFirstRowDoesNotCondemnTheOthers() throws IOException {
    Result<Sale> result = SALES.read(file("shop,items,note\nA,1,50,\nB,2,\n"));
    assertThat(result.records()).extracting(Sale::shop).containsExactly("B");
    assertThat(result.problems()).extracting(Problem::line).containsExactly(2L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void everyRowIsARecordOrHasAProblem(int seed) throws IOException {
    Random random = new Random(seed);
    List<String> bad = List.of("x,1,2", "x,", ",1", "x,1e99", "x", "\"x,1", "x,-1");
    StringBuilder text = new StringBuilder("shop,items\n");
    List<Sale> good = new ArrayList<>();
    List<Long> badLines = new ArrayList<>();
    for (long line = 2; line < 20_000; line++) {
      if (random.nextInt(50) == 0) {
        text.append(bad.get(random.nextInt(bad.size()))).append('\n');
        badLines.add(line);
      } else {
        good.add(new Sale("a, " + line, random.nextInt(99)));
        text.append("\"a, " + line + "\"," + good.get(good.size() - 1).items() + "\n");
      }
    }
    Result<Sale> result = SALES.read(file(text.toString()));
    assertThat(result.records()).isEqualTo(good);
    assertThat(result.problems()).extracting(Problem::line).isEqualTo(badLines);
  }

  @Test
  void aliasesCountInTheOrderGivenAfterTheOwnName() throws IOException {
    Path file = file("Store,Branch,Shop,Items\nS,B,own,1\n");
    assertThat(SALES.withAliases("shop", "Store").read(file).records().get(0).shop())
        .isEqualTo("own");
    assertThat(
            SALES
                .withAliases("shop", "Depot", "Branch")
                .withAliases("shop", "Store", "shop")
                .read(file)
                .records())
        .containsExactly(new Sale("B", 1));
  }

  @Test
  void aMissingOrDoubledColumnIsNamed() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> SALES.withAliases("items", "Count").read(file("shop,price\nA,1\n")))
        .withMessageContaining(
            "in.csv: no column \"items\" (or \"Count\"); line 1 has \"shop\", \"price\"");
    assertThatIOException()
        .isThrownBy(() -> SALES.read(file("shop,Items,ITEMS\nA,1,2\n")))
        .withMessageContaining("columns 2 and 3 are both called \"items\"");
    record Loose(Optional<String> shop, Optional<Integer> items) {}
    assertThatIOException()
        .isThrownBy(() -> TableMapper.of(Loose.class).read(file("a,b\nx,1\n")))
        .withMessageContaining("no column \"shop\" (or \"items\")");
    assertThatIOException()
        .isThrownBy(() -> TableMapper.of(Loose.class).read(file("shop,Items,ITEMS\nA,1,2\n")))
        .withMessageContaining("in.csv: line 1: columns 2 and 3");
    assertThat(TableMapper.of(Loose.class).read(file("a,items\nx,1\n")).records())
        .containsExactly(new Loose(Optional.empty(), Optional.of(1)));
  }

  @Test
  void withoutAHeaderComponentsTakeTheColumnsInOrder() throws IOException {
    TableMapper<Sale> bare = SALES.withReader(TableReader.standard().withoutHeader());
    Path file = file("A,1,7\nB,x,8\n");
    assertThat(faults(bare.read(file))).containsExactly("2 2 x");
    assertThat(bare.withAliases("items", "Count", "3").read(file).records())
        .containsExactly(new Sale("A", 7), new Sale("B", 8));
  }

  @Test
  void mistakesOfTheProgramAreRefused() {
    record Page(URI address) {}
    record Empty() {}
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SALES.withAliases("shpo", "x"))
        .withMessageContaining("did you mean \"shop\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SALES.withDebitAndCredit("items", "a", "b"))
        .withMessageContaining("BigDecimal");
    assertThatIllegalArgumentException().isThrownBy(() -> TableMapper.of(Empty.class));
    assertThatIllegalStateException()
        .isThrownBy(
            () -> TableMapper.of(Page.class).read(new ByteArrayInputStream(new byte[0]), "x"))
        .withMessageContaining("\"address\" of Page is a URI, which needs a parser");
  }

  @Test
  void aParserServesItsTypeBoxedOrOptionalAndMayGiveABlank() throws IOException {
    record Bits(int mask, Optional<Integer> flags) {}
    Result<Bits> result =
        TableMapper.of(Bits.class)
            .withParser(int.class, text -> text.equals("-") ? null : Integer.valueOf(text, 16))
            .read(file("mask,flags\nff, 10\n1,-\n-,\nzz,1\n"));
    assertThat(result.records())
        .containsExactly(new Bits(255, Optional.of(16)), new Bits(1, Optional.empty()));
    assertThat(result.problems())
        .extracting(Problem::reason)
        .containsExactly("has no value", "For input string: \"zz\" under radix 16");
  }

  @Test
  void aColumnParserSeesItsWholeColumnAsOftenAsItLikes() throws IOException {
    List<String> seen = new ArrayList<>();
    byte[] csv = "shop,items\nA, 1\nB,\nC,2,3\nD,4\n".getBytes(UTF_8);
    Result<Sale> result =
        SALES
            .withColumnParser(
                Integer.class,
                column -> {
                  seen.add(column.iterator().next());
                  column.forEach(seen::add);
                  return text -> seen.size();
                })
            .read(new ByteArrayInputStream(csv), "upload");
    assertThat(seen).containsExactly("1", "1", "4");
    assertThat(result.records()).containsExactly(new Sale("A", 3), new Sale("D", 3));
    assertThat(result.problems()).extracting(Problem::file).containsExactly("upload", "upload");
  }

  @Test
  void aColumnThatItsParserRefusesFailsTheFile() {
    TableMapper<Sale> mapper =
        SALES.withColumnParser(
            Integer.class,
            column -> {
              throw new IllegalStateException("mixed");
            });
    assertThatIOException()
        .isThrownBy(() -> mapper.read(file("shop,items\nA,1\n")))
        .withMessageEndingWith("in.csv: column 2: mixed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,5,\\nB,,7\\nC,0.00,2\\nD,3,1    | [-5, 7, 2.00, -2] | 0
          A,-5,\\nB,,7\\nC,-1,              | [-5, 7, -1]       | 0
          A,5,\\nB,6,\\nC,-1,               | [-5, -6, 1]       | 1
          A,5 DR,\\nB,,7.00 H\\nC,Dr. 1,CR 3 | [-5, 7.00, 2]     | 0
          A,-5,\\n,5,                       | [-5]              | 1
          A,-5,\\nB,-6,\\nC,1,              | [-5, -6, 1]       | 1
          """)
  void anAmountIsItsCreditLessItsDebit(String rows, String amounts, int notes) throws IOException {
    Result<Payment> result = PAYMENTS.read(file("Shop,Out,In\n" + rows));
    assertThat(result.records().stream().map(Payment::amount).toList()).hasToString(amounts);
    assertThat(result.notes()).hasSize(notes).allMatch(note -> note.contains("refunds"));
  }

  @Test
  void aDebitAndACreditAreJudgedOneByOne() throws IOException {
    Result<Payment> result = PAYMENTS.read(file("Shop,Out,In\nA,,\nB,x,y\nC,1\n"));
    assertThat(faults(result)).containsExactly("2 Out ", "3 Out x", "3 In y");
    assertThat(result.problems().get(0).reason()).isEqualTo("is blank, and so is In");
    assertThat(result.records()).containsExactly(new Payment("C", new BigDecimal(-1)));
    assertThat(PAYMENTS.read(file("Shop,Out,In,Amount\nA,1,,9\n")).records().get(0).amount())
        .isEqualTo("9");
    assertThatIOException()
        .isThrownBy(() -> PAYMENTS.read(file("Shop,Out\nA,1\n")))
        .withMessageContaining("\"amount\" (or \"Out\" with \"In\")");
  }

  @Test
  void aWorkbooksTypedCellsAreNeverParsed() throws IOException {
    record Typed(
        BigDecimal rate,
        int count,
        LocalDate day,
        LocalDateTime at,
        YearMonth month,
        Duration took,
        String code) {}
    LocalDate day = LocalDate.of(2024, 5, 1);
    Path file = dir.resolve("typed.xlsx");
    TableWriter.standard()
        .withHeader("rate", "count", "day", "at", "month", "took", "code")
        .write(
            file,
            List.of(
                List.of(1.234, 2, day, day, day, LocalTime.of(1, 30), 77),
                List.of(1, 2.5, day.atTime(9, 0), day, day.plusDays(1), Duration.ofDays(2), "x")));
    AtomicInteger surveys = new AtomicInteger();
    Result<Typed> result =
        TableMapper.of(Typed.class)
            .withParser(Integer.class, text -> -1)
            .withColumnParser(
                BigDecimal.class, column -> text -> new BigDecimal(surveys.incrementAndGet()))
            .read(file);
    assertThat(result.records())
        .containsExactly(
            new Typed(
                new BigDecimal("1.234"),
                2,
                day,
                day.atStartOfDay(),
                YearMonth.from(day),
                Duration.ofMinutes(90),
                "77"));
    assertThat(faults(result))
        .containsExactly("3 count 2.5", "3 day 2024-05-01T09:00:00", "3 month 2024-05-02");
    assertThat(surveys).hasValue(0);
  }

  @Test
  void anErrorOrAFormulaWithNoResultIsItsCellsProblem() throws IOException {
    String text = "<c t='str'><v>%s</v></c>";
    byte[] workbook =
        WorkbookFixtures.xlsx(
            "<row>"
                + text.formatted("shop")
                + text.formatted("items")
                + "</row>"
                + "<row><c t='e'><v>#N/A</v></c><c><f>1+1</f></c></row>"
                + "<row>"
                + text.formatted("A")
                + "<c><v>1</v></c></row>"
                + "<row>"
                + text.formatted("B")
                + text.formatted("two")
                + "</row>");
    List<String> seen = new ArrayList<>();
    Result<Sale> result =
        SALES
            .withColumnParser(
                Integer.class,
                column -> {
                  column.forEach(seen::add);
                  return String::length;
                })
            .read(new ByteArrayInputStream(workbook), "book");
    assertThat(result.records()).containsExactly(new Sale("A", 1), new Sale("B", 3));
    assertThat(faults(result)).containsExactly("2 shop #N/A", "2 items =1+1");
    assertThat(seen).containsExactly("two");
  }

  @Test
  void theLazyFormReportsAsItGoes() throws IOException {
    List<Object> events = new ArrayList<>();
    Path file = file("shop,items,note\nA,1,\nB,x,\nC,3\n");
    try (Stream<Sale> sales =
        SALES.stream(file, problem -> events.add(problem.line()), note -> events.add("note"))) {
      sales.forEach(sale -> events.add(sale.shop()));
    }
    assertThat(events).containsExactly("A", 3L, "C", "note");
    try (Stream<Sale> sales = SALES.stream(file, events::add)) {
      assertThat(sales.findFirst()).contains(new Sale("A", 1));
    }
    assertThat(events).hasSize(4);
  }

  @Test
  void aMillionRowsStreamThroughASmallHeapThatCannotHoldThem() throws Exception {
    Path file = dir.resolve("million.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Shop,Out,In\n\"never closed,1,\n");
      for (int row = 0; row < 1_000_000; row++) {
        out.write("shop " + row + ",1,\n");
      }
    }
    var result = ChildJvm.of(Million.class).withFlags("-Xmx32m").run(file.toString());
    assertThat(result.out())
        .as(result.err())
        .startsWith("2 -1000000 ")
        .contains("TableMapper.stream");
  }

  static final class Million {
    public static void main(String[] args) throws IOException {
      TableMapper<Payment> mapper =
          PAYMENTS.withColumnParser(BigDecimal.class, column -> BigDecimal::new);
      try (Stream<Payment> all =
          mapper.stream(Path.of(args[0]), bad -> System.out.print(bad.line() + " "))) {
        System.out.print(all.map(Payment::amount).reduce(BigDecimal.ZERO, BigDecimal::add) + " ");
      }
      try {
        mapper.read(Path.of(args[0]));
      } catch (IOException e) {
        System.out.print(e.getMessage());
      }
    }
  }
}
