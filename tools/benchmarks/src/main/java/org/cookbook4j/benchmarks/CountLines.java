package org.cookbook4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cookbook4j.files.TextFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

@Target(workload = "Count lines in 256 MiB", peer = "`Files.lines().count()`", ratio = 5)
public class CountLines extends Workload {
  @Param({"ASCII, LF", "UTF-8, CRLF"})
  public String shape = "";

  private Path file;

  @Setup
  public void prepare() throws IOException {
    boolean ascii = shape.startsWith("ASCII");
    String text =
        new Corpus(random, ascii ? Corpus.LATIN : Corpus.LATIN + "é", 20_000).text(1 << 20) + "\n";
    byte[] block = (ascii ? text : text.replace("\n", "\r\n")).getBytes(UTF_8);
    file = Files.createTempFile("lines", ".txt");
    try (FileOutputStream out = new FileOutputStream(file.toFile())) {
      for (long size = 0; size < (256L << 20) * scale; size += block.length) {
        out.write(block);
      }
      // Writing back in the background would disturb the timing.
      out.getFD().sync();
    }
    requireSame(ours(), peer());
    requireSame(ours(), wc());
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public long ours() throws IOException {
    return TextFiles.countLines(file);
  }

  @Benchmark
  public long peer() throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.count();
    }
  }

  @Benchmark
  public long wc() throws IOException {
    return numberPrintedBy(new ProcessBuilder("wc", "-l").redirectInput(file.toFile()));
  }
}
