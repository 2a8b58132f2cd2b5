package org.cookbook4j.benchmarks;

import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableMapper;
import org.cookbook4j.files.TableReader;
import org.cookbook4j.files.TableRow;
import org.cookbook4j.files.TableWriter;
import org.cookbook4j.oop.Records;
import org.cookbook4j.shortcuts.Unchecked;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** The files chapter's rows on CSV and workbooks. */
final class TableWorkloads extends Workloads {
  public record Payment(
      long id, LocalDate day, DayOfWeek weekday, String shop, String note, BigDecimal amount) {}

  public record Item(long id, String shop, String note, int count, double weight) {}

  private String note() {
    int start = random.nextInt(Debian.WORDS.size() - 4);
    return String.join(start % 10 == 0 ? ", " : " ", Debian.WORDS.subList(start, start + 4));
  }

  private List<Payment> payments(int count) {
    return sales(count).stream()
        .map(
            sale -> {
              LocalDate day = LocalDate.ofEpochDay(18_000 + sale.id() / 100);
              return new Payment(
                  sale.id(),
                  day,
                  day.getDayOfWeek(),
                  sale.shop(),
                  note(),
                  BigDecimal.valueOf(sale.cents(), 2));
            })
        .toList();
  }

  private List<Item> items(int count) {
    return sales(count).stream()
        .map(
            sale ->
                new Item(sale.id(), sale.shop(), note(), random.nextInt(100), sale.cents() / 100.0))
        .toList();
  }

  private static Path table(String ending, List<?> rows) throws IOException {
    Path file = file(ending, "");
    TableWriter.standard().write(file, rows);
    return file;
  }

  private static List<List<String>> cells(Path file) throws IOException {
    try (Table table = TableReader.standard().open(file)) {
      return table.rows().map(TableRow::cells).toList();
    }
  }

  @Row(work = "Open and read a CSV file of 300 rows", peer = "FastCSV")
  Race readSmallCsv() throws IOException {
    return readCsv(table(".csv", payments(300)));
  }

  @Row(work = "Open and read a CSV file of 50,000 rows", peer = "FastCSV")
  Race readCsv() throws IOException {
    return readCsv(table(".csv", payments(50_000)));
  }

  private static Race readCsv(Path file) {
    return Race.of(
        () -> cells(file),
        () -> {
          try (CsvReader<CsvRecord> in = CsvReader.builder().ofCsvRecord(file)) {
            return in.stream().skip(1).map(CsvRecord::getFields).toList();
          }
        });
  }

  @Row(
      work = "Map 50,000 rows of CSV to records, with a date and an enum",
      peer = "Jackson's CSV module")
  Race mapPayments() throws IOException {
    return map(Payment.class, table(".csv", payments(50_000)));
  }

  @Row(
      work = "Map 50,000 rows of CSV to records of text and numbers",
      peer = "Jackson's CSV module")
  Race mapItems() throws IOException {
    return map(Item.class, table(".csv", items(50_000)));
  }

  private static Race map(Class<? extends Record> type, Path file) {
    TableMapper<?> mapper = TableMapper.of(type);
    ObjectReader jackson =
        CsvMapper.builder()
            .addModule(new JavaTimeModule())
            .build()
            .readerFor(type)
            .with(CsvSchema.emptySchema().withHeader());
    return Race.of(
        () -> mapper.read(file).records(), () -> jackson.readValues(file.toFile()).readAll());
  }

  @Row(work = "Write 50,000 rows of CSV", peer = "FastCSV")
  Race writeCsv() throws IOException {
    List<List<String>> rows = cells(table(".csv", payments(50_000)));
    TableWriter writer = TableWriter.standard().withLineEnd("\r\n");
    return Race.of(
            () -> {
              StringWriter out = new StringWriter();
              writer.write(out, rows);
              return out;
            },
            () -> {
              StringWriter out = new StringWriter();
              filled(CsvWriter.builder().build(out), rows, CsvWriter::writeRecord).close();
              return out;
            })
        .comparingText();
  }

  @Row(work = "Write 50,000 records as CSV", peer = "Jackson's CSV module")
  Race writeRecords() {
    List<Item> items = items(50_000);
    CsvMapper mapper = new CsvMapper();
    ObjectWriter jackson =
        mapper.writer(
            mapper.schemaFor(Item.class).sortedBy("id", "shop", "note", "count").withHeader());
    return Race.of(
            () -> TableWriter.standard().format(items), () -> jackson.writeValueAsString(items))
        .comparingTextWithout("[\"\r]|\\.0\\b");
  }

  @Row(work = "Read an xlsx of 50,000 rows", peer = "fastexcel-reader")
  Race readXlsx() throws IOException {
    Path file = table(".xlsx", items(50_000));
    return Race.of(
            () -> cells(file),
            () -> {
              try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
                return book.getFirstSheet()
                    .openStream()
                    .skip(1)
                    .map(row -> row.stream().map(Cell::getText).toList())
                    .toList();
              }
            })
        .comparingTextWithout("\\.0\\b");
  }

  @Row(work = "Write an xlsx of 10,000 rows", peer = "fastexcel")
  Race writeXlsx() throws IOException {
    List<List<?>> rows = items(10_000).stream().<List<?>>map(Records::toList).toList();
    Path ours = file(".xlsx", "");
    Path peer = file(".xlsx", "");
    return Race.of(
            () -> {
              TableWriter.standard().write(ours, rows);
              return ours;
            },
            () -> writeWithFastexcel(peer, rows))
        .comparing(Unchecked.function(file -> cells((Path) file)));
  }

  private static Path writeWithFastexcel(Path file, List<List<?>> rows) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook book = new Workbook(out, "benchmarks", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet1");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          if (rows.get(row).get(column) instanceof Number number) {
            sheet.value(row, column, number);
          } else {
            sheet.value(row, column, "" + rows.get(row).get(column));
          }
        }
      }
    }
    return file;
  }
}
