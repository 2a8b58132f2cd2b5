package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

@Target(
    workload = "`cookbook sort` of 100 MB of lines, as a fresh process",
    peer = "GNU `sort` in the C locale")
@Warmup(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1, timeUnit = TimeUnit.MILLISECONDS)
public class SortFile extends FileWorkload {
  @Override
  void write(Writer out) throws IOException {
    List<String> words = Debian.words();
    for (int size = 0; size < 100_000_000; ) {
      int start = random.nextInt(words.size() - 16);
      String line =
          String.join(" ", words.subList(start, start + random.nextInt(4, 16)))
              + " "
              + random.nextInt(1_000_000)
              + "\n";
      out.write(line);
      size += line.length();
    }
  }

  @Override
  void compareAnswers() throws IOException, InterruptedException {
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() throws IOException, InterruptedException {
    return Processes.checksumOf(Processes.cookbook("sort", file.toString()));
  }

  @Benchmark
  public long peer() throws IOException, InterruptedException {
    ProcessBuilder sort = new ProcessBuilder("sort", file.toString());
    sort.environment().put("LC_ALL", "C");
    return Processes.checksumOf(sort);
  }
}
