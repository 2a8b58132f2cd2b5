package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

@Target(
    workload = "`cookbook summary` of 90 MB of CSV, as a fresh process",
    peer = "DuckDB through JDBC")
@Warmup(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1, timeUnit = TimeUnit.MILLISECONDS)
public class SummarizeFile extends FileWorkload {
  @Override
  void write(Writer out) throws IOException {
    List<String> words = Debian.words();
    List<Sale> sales = Sale.some(100_000, random);
    out.write("id,day,shop,note,amount\n");
    for (int row = 0, size = 0; size < 90_000_000; row++) {
      Sale sale = sales.get(row % sales.size());
      String note = String.join(" ", words.subList(row % 9_000, row % 9_000 + 4));
      String line =
          String.join(
              ",",
              Integer.toString(row),
              LocalDate.ofEpochDay(18_000 + row / 2_000).toString(),
              sale.shop() + " Street",
              row % 10 == 0 ? "\"" + note + ", paid\"" : note,
              BigDecimal.valueOf(sale.cents(), 2) + "\n");
      out.write(line);
      size += line.length();
    }
  }

  @Override
  void compareAnswers() throws IOException, InterruptedException {
    requireSame(ours().lines().skip(1).sorted().toList(), peer().lines().sorted().toList());
  }

  @Benchmark
  public String ours() throws IOException, InterruptedException {
    return Processes.outputOf(
        Processes.cookbook(
            "summary", file.toString(), "--by", "shop", "--sum", "amount", "--format", "csv"));
  }

  @Benchmark
  public String peer() throws IOException, InterruptedException {
    return Processes.outputOf(Processes.javaAlone(DuckDbSummary.class, "duckdb", file.toString()));
  }
}
