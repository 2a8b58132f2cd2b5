package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.cookbook4j.files.TextFiles;
import org.openjdk.jmh.annotations.Benchmark;

@Target(workload = "Count the lines of 32 MiB", peer = "`Files.lines().count()`")
public class CountLines extends ProseFile {
  @Benchmark
  @Override
  public long ours() throws IOException {
    return TextFiles.countLines(file);
  }

  @Benchmark
  @Override
  public long peer() throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.count();
    }
  }
}
