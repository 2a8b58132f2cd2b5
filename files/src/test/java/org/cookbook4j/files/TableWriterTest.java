package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
  private static final TableWriter WRITER = TableWriter.standard();
  @TempDir Path dir;

  private static String line(TableWriter writer, Object... cells) {
    return writer.withLineEnd("\n").format(List.of(Arrays.asList(cells))).replaceAll("\n\\z", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-1+1", "@SUM(A1)", " =1", "\t=1", "\r=1", "＝1", "-1-1"})
  void aFormulaStaysText(String text) {
    assertThat(line(WRITER, text).replace("\"", "")).isEqualTo("'" + text);
    assertThat(line(WRITER.verbatim(), text).replace("\"", "")).isEqualTo(text);
  }

  @Test
  void numbersStayNumbers() {
    assertThat(line(WRITER, -5, -0.5, 1e-7, 1e10, new BigDecimal("-1E+3"), "-4.50", "+3%", 1e300))
        .isEqualTo("-5,-0.5,0.0000001,10000000000,-1000,-4.50,+3%,1.0E300");
    assertThat(line(WRITER.withDecimalComma(), -0.5, "a.b", null, LocalDate.of(2024, 5, 1)))
        .isEqualTo("-0,5;a.b;;2024-05-01");
    assertThat(line(WRITER.withSeparator('\t').withDecimalComma(), 0.5, 1)).isEqualTo("0,5\t1");
  }

  @Test
  void otherReadersGetTheSameCells() throws Exception {
    List<List<String>> rows =
        List.of(List.of("a,b", "say \"hi\"", "x\r\ny"), List.of(" pad ", "", "c:\\"));
    String text = Fixtures.serialized(WRITER).format(rows);
    assertThat(text).endsWith("\" pad \",,c:\\\r\n");
    assertThat(CsvReader.builder().ofCsvRecord(text).stream().map(CsvRecord::getFields))
        .isEqualTo(rows);
    assertThat(line(WRITER, "")).isEqualTo("\"\"");
  }

  @Test
  void writesAFileWhollyOrNotAtAll() throws IOException {
    Path file = dir.resolve("out.csv");
    TableWriter writer = WRITER.withHeader("=a", "b");
    writer.forSpreadsheets().write(file, Stream.of(List.of("é", 1)));
    String written = "\uFEFF'=a,b\r\né,1\r\n";
    assertThat(Files.readString(file)).isEqualTo(written);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer.write(file, List.of(List.of(1, 2), List.of(3))))
        .withMessage("row 2 has 1 cells, but the header has 2");
    assertThatIOException()
        .isThrownBy(() -> writer.withCharset(ISO_8859_1).write(file, List.of(List.of("я", 1))))
        .withMessageContaining("cannot hold");
    assertThat(Files.readString(file)).isEqualTo(written);
    WRITER.forSpreadsheets().withCharset(UTF_16).write(file, List.of(List.of("a")));
    assertThat(file).hasBinaryContent("a\r\n".getBytes(UTF_16));
  }

  @Test
  void appendsToAnyAppendable() throws IOException {
    StringBuilder out = new StringBuilder();
    WRITER.withHeader(List.of("n")).write(out, Stream.of(List.of(1)));
    assertThat(out).hasToString("n\r\n1\r\n");
  }

  @Test
  void refusesOptionsThatCannotWork() {
    assertThatIllegalArgumentException().isThrownBy(() -> WRITER.withLineEnd(";"));
    assertThatIllegalArgumentException().isThrownBy(() -> WRITER.withSeparator('\n'));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WRITER.withCharset(Charset.forName("ISO-2022-CN")));
  }

  @Test
  void aCellIsQuotedForAnyUsualSeparator() {
    assertThat(line(WRITER.withSeparator('|'), "a,b", "a;b", "a\tb", "a\nb", "a\rb", 1e-7f))
        .isEqualTo("\"a,b\"|\"a;b\"|\"a\tb\"|\"a\nb\"|\"a\rb\"|0.0000001");
  }
}
