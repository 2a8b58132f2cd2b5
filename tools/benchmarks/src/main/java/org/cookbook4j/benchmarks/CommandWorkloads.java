package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;

/** The rows of the {@code cookbook} command, each as a fresh process. */
final class CommandWorkloads extends Workloads {
  /** The least that a Java program can do. */
  public static final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
      System.out.println("2021-03-04");
    }
  }

  @Row(work = "`cookbook date`, from start to end", peer = "a Java program that prints one line")
  Race date() {
    return Race.of(
        () -> Processes.outputOf(Processes.cookbook("date", "March 4th, 2021")),
        () -> Processes.outputOf(Processes.javaAlone(OneLine.class, "benchmarks")));
  }

  @Row(work = "`cookbook sort` of 100 MB of lines", peer = "GNU `sort` in the C locale")
  Race sort() throws IOException {
    String file =
        fileOf(
            "",
            100_000_000,
            row -> {
              int start = random.nextInt(Debian.WORDS.size() - 16);
              return String.join(" ", Debian.WORDS.subList(start, start + random.nextInt(4, 16)))
                  + " "
                  + random.nextInt(1_000_000)
                  + "\n";
            });
    ProcessBuilder peer = new ProcessBuilder("sort", file);
    peer.environment().put("LC_ALL", "C");
    return Race.of(
        () -> Processes.checksumOf(Processes.cookbook("sort", file)),
        () -> Processes.checksumOf(peer));
  }

  @Row(work = "`cookbook summary` of 90 MB of CSV", peer = "DuckDB through JDBC")
  Race summary() throws IOException {
    List<Sale> sales = Sale.some(100_000, random);
    String file =
        fileOf(
            "id,day,shop,note,amount\n",
            90_000_000,
            row -> {
              Sale sale = sales.get(row % sales.size());
              String note = String.join(" ", Debian.WORDS.subList(row % 9_000, row % 9_000 + 4));
              return String.join(
                  ",",
                  "" + row,
                  "" + LocalDate.ofEpochDay(18_000 + row / 2_000),
                  sale.shop() + " Street",
                  row % 10 == 0 ? "\"" + note + ", paid\"" : note,
                  BigDecimal.valueOf(sale.cents(), 2) + "\n");
            });
    return Race.of(
        () ->
            Processes.outputOf(
                    Processes.cookbook(
                        "summary", file, "--by", "shop", "--sum", "amount", "--format", "csv"))
                .lines()
                .skip(1)
                .sorted()
                .toList(),
        () ->
            Processes.outputOf(Processes.javaAlone(DuckDbSummary.class, "duckdb", file))
                .lines()
                .sorted()
                .toList());
  }

  private String fileOf(String header, int size, IntFunction<String> lines) throws IOException {
    Path file = file(".txt", header);
    try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.APPEND)) {
      for (int row = 0, written = 0; written < scaled(size); row++) {
        String line = lines.apply(row);
        out.write(line);
        written += line.length();
      }
    }
    return file.toString();
  }
}
