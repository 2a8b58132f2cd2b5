package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterWorkbookTest {
  private static final TableWriter WRITER = TableWriter.standard();

  @TempDir Path dir;
  private Path file;

  record Stock(String item, int count, Optional<LocalDate> due) {}

  @BeforeEach
  void name() {
    file = dir.resolve("Out.XLSX");
  }

  private String part(String name) throws IOException {
    try (ZipArchive zip = ZipArchive.open(file)) {
      return new String(zip.readBytes(name), UTF_8);
    }
  }

  static Stream<Arguments> values() {
    Stream<Object> kept =
        Stream.of(
            "00123",
            "=1+1",
            " a\tb ",
            "a\r\nb",
            "\u0001\uFFFF\uD800😀",
            "_x0041_",
            "_x0041\u0001",
            "<&>",
            "é".repeat(32_767),
            true,
            false,
            new BigDecimal("-1234567890123.45"),
            LocalDate.of(1900, 3, 1),
            LocalDate.of(9999, 12, 31),
            LocalDateTime.of(2024, 5, 31, 23, 59, 59, 999_000_000),
            LocalTime.of(9, 30),
            Duration.ofHours(30));
    Stream<Object> asText =
        Stream.of(
            1234567890123456L,
            BigInteger.TEN.pow(20),
            new BigDecimal("0.1234567890123456"),
            new BigDecimal("1E-400"),
            Double.NaN,
            LocalDate.of(1900, 2, 28),
            LocalDateTime.of(10_000, 1, 1, 0, 0),
            Instant.EPOCH,
            Duration.ofHours(-1),
            Duration.ofDays(999));
    return Stream.of(
            kept.map(value -> arguments(value, value)),
            asText.map(value -> arguments(value, value.toString())),
            Stream.of(
                arguments(0.1f, new BigDecimal("0.1")),
                arguments(0.1 + 0.2, new BigDecimal("0.3")),
                arguments(123456789012345L, new BigDecimal("123456789012345")),
                arguments(LocalTime.of(9, 30, 0, 1_999_999), LocalTime.of(9, 30, 0, 1_000_000)),
                arguments(Optional.of("a"), "a"),
                arguments(null, "")))
        .flatMap(each -> each);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("values")
  void aValueComesBackWithItsTypeOrWholeAsText(Object written, Object read) throws IOException {
    WRITER.withHeader("value", "end").write(file, List.of(Arrays.asList(written, 1)));
    try (Table table = TableReader.standard().withHeaderLine(1).open(file)) {
      TableRow row = table.rows().findFirst().orElseThrow();
      assertThat(row.value("value")).isEqualTo(read);
      assertThat(row.formula("value")).isEmpty();
    }
  }

  @Test
  void recordsGoOutUnderTheirNamesAndComeBack() throws IOException {
    List<Stock> stock =
        List.of(
            new Stock("007", 2, Optional.of(LocalDate.of(2024, 5, 31))),
            new Stock("tea", 0, Optional.empty()));
    WRITER.write(file, stock);
    assertThat(TableMapper.of(Stock.class).read(file).records()).isEqualTo(stock);
    assertThat(WRITER.format(stock)).isEqualTo("item,count,due\r\n007,2,2024-05-31\r\ntea,0,\r\n");
    assertThat(WRITER.withHeader("a", "b", "c").format(stock)).startsWith("a,b,c\r\n007");
  }

  @Test
  void aRowMustBeAListOrARecordOfOneClass() {
    record Other(String item, int count, String due) {}
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WRITER.format(List.of("tea")))
        .withMessage("row 1 is a java.lang.String, not a List or a record");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                WRITER.format(List.of(new Stock("a", 1, Optional.empty()), new Other("b", 2, ""))))
        .withMessage("row 2 is a Other, but an earlier one is a Stock");
  }

  @Test
  void theHeaderIsBoldAndFrozenAndTheLastRowCountsForTheWidths() throws IOException {
    Stream<List<Object>> rows =
        IntStream.rangeClosed(1, 20_000)
            .mapToObj(i -> List.of("a", new BigDecimal(i < 20_000 ? "4.50" : "123456789012.50")));
    WRITER.withHeader("東京", "n").write(file, rows);
    assertThat(part("xl/worksheets/sheet1.xml"))
        .contains(
            "ySplit=\"1\"",
            "state=\"frozen\"",
            "max=\"1\" width=\"6.0\"",
            "max=\"2\" width=\"17.0\"")
        .containsOnlyOnce("<row r=\"10000\"");
    assertThat(part("xl/styles.xml")).contains("<b/>", "formatCode=\"0.00\"");
  }

  @Test
  void aRowIsAsHighAsItsLines() throws IOException {
    WRITER.write(file, List.of(List.of("a\nb", "c\n" + "d".repeat(150))));
    assertThat(part("xl/worksheets/sheet1.xml")).contains("ht=\"45.0\"");
  }

  @Test
  void rowsWithoutAHeaderMayDifferInLengthOrBeNone() throws IOException {
    WRITER.write(file, List.of(List.of(), List.of(1), List.of(2, 3)));
    assertThat(WorkbookFixtures.rows(Files.readAllBytes(file))).containsExactly("2:1", "3:2|3");
    assertThat(part("xl/worksheets/sheet1.xml")).doesNotContain("frozen");
    WRITER.write(file, List.of());
    assertThat(Documents.text(file)).isBlank();
  }

  static Stream<Arguments> tooLarge() {
    return Stream.of(
        arguments(
            Collections.nCopies(1_048_577, List.of(1)), "more rows than Excel's limit of 1048576"),
        arguments(List.of(Collections.nCopies(16_385, 1)), "row 1 has more cells"),
        arguments(
            List.of(List.of(1), List.of(1, "x".repeat(32_768))),
            "row 2, column 2 has more characters"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("tooLarge")
  void excelsLimitsLeaveTheOldFile(List<?> rows, String message) throws IOException {
    Files.writeString(file, "old");
    assertThatIOException()
        .isThrownBy(() -> WRITER.write(file, rows))
        .withMessageContaining(message);
    assertThat(file).hasContent("old");
    assertThat(Fixtures.listing(dir)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xls", "a.ODS", "a.xlsm", "a.xlsb"})
  void anotherWorkbooksEndingIsRefused(String name) {
    assertThatIOException()
        .isThrownBy(() -> WRITER.write(dir.resolve(name), List.of(List.of(1))))
        .withMessageContaining("name the file .xlsx or .csv");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void writesMoreThanItsHeapHoldsAndNamesItsLibrary() throws Exception {
    var large = ChildJvm.of(Large.class).withFlags("-Xmx24m").run(file.toString());
    assertThat(large.out()).as(large.err()).isEqualTo("200000");
    var bare =
        Fixtures.child(Large.class)
            .keepingOnClassPath(entry -> !entry.contains("fastexcel"))
            .run(file.toString());
    assertThat(bare.err()).contains("add the dependency org.dhatim:fastexcel");
  }

  static final class Large {
    public static void main(String[] args) throws IOException {
      TableWriter.standard()
          .write(
              Path.of(args[0]),
              IntStream.range(0, 200_000)
                  .mapToObj(i -> new Stock("x".repeat(150) + i, i, Optional.empty())));
      try (Stream<Stock> back =
          TableMapper.of(Stock.class).stream(Path.of(args[0]), System.out::print)) {
        System.out.print(back.count());
      }
    }
  }

  @Test
  void rowsThatFailHalfWayLeaveTheOldFile() throws IOException {
    Files.writeString(file, "old");
    Stream<List<Integer>> rows = Stream.of(1, 0).map(divisor -> List.of(1 / divisor));
    assertThatThrownBy(() -> WRITER.write(file, rows)).isInstanceOf(ArithmeticException.class);
    assertThat(file).hasContent("old");
    assertThat(Fixtures.listing(dir)).hasSize(1);
  }
}
