package org.cookbook4j.benchmarks;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.files.TableMapper;
import org.cookbook4j.files.TableWriter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

@Target(workload = "Map 50,000 rows of CSV to records", peer = "Jackson's CSV module")
public class MapRecords extends FileWorkload {
  @Param({"with a date and an enum", "text and numbers"})
  public String shape = "";

  private TableMapper<?> mapper = TableMapper.of(Item.class);
  private ObjectReader jackson =
      CsvMapper.builder()
          .addModule(new JavaTimeModule())
          .build()
          .readerFor(Item.class)
          .with(CsvSchema.emptySchema().withHeader());

  public record Payment(
      long id, LocalDate day, DayOfWeek weekday, String shop, String note, BigDecimal amount) {}

  public record Item(long id, String shop, String note, int count, double weight) {}

  @Override
  void write(Writer out) throws IOException {
    List<String> words = Debian.words();
    List<Record> rows = new ArrayList<>();
    for (Sale sale : Sale.some(50_000, random)) {
      int start = random.nextInt(words.size() - 4);
      String note = String.join(start % 10 == 0 ? ", " : " ", words.subList(start, start + 4));
      LocalDate day = LocalDate.ofEpochDay(18_000 + sale.id() / 100);
      rows.add(
          shape.startsWith("text")
              ? new Item(sale.id(), sale.shop(), note, random.nextInt(100), sale.cents() / 100.0)
              : new Payment(
                  sale.id(),
                  day,
                  day.getDayOfWeek(),
                  sale.shop(),
                  note,
                  BigDecimal.valueOf(sale.cents(), 2)));
    }
    TableWriter.standard().verbatim().write(out, rows);
    mapper = TableMapper.of(rows.get(0).getClass());
    jackson = jackson.forType(rows.get(0).getClass());
  }

  @Override
  void compareAnswers() throws IOException {
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<?> ours() throws IOException {
    return mapper.read(file).records();
  }

  @Benchmark
  public List<?> peer() throws IOException {
    try (MappingIterator<?> rows = jackson.readValues(file.toFile())) {
      return rows.readAll();
    }
  }
}
