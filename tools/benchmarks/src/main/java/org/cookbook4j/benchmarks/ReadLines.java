package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.cookbook4j.files.TextFiles;
import org.openjdk.jmh.annotations.Benchmark;

@Target(workload = "Read the lines of 32 MiB of UTF-8", peer = "`Files.lines`")
public class ReadLines extends ProseFile {
  @Benchmark
  @Override
  public long ours() throws IOException {
    try (Stream<String> lines = TextFiles.lines(file)) {
      return lines.mapToLong(String::length).sum();
    }
  }

  @Benchmark
  @Override
  public long peer() throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.mapToLong(String::length).sum();
    }
  }
}
