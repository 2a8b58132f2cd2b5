package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A workload on a temporary file of UTF-8 text. */
public abstract class FileWorkload extends Workload {
  Path file;

  @Setup
  public void create() throws IOException, InterruptedException {
    file = Files.createTempFile("workload", ".txt");
    try (Writer out = Files.newBufferedWriter(file)) {
      write(out);
    }
    compareAnswers();
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  abstract void write(Writer out) throws IOException;

  abstract void compareAnswers() throws IOException, InterruptedException;
}
