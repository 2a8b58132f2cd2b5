package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A workload on 32 MiB of prose in a UTF-8 file, with typographer's quotes on some lines. */
public abstract class ProseFile extends Workload {
  Path file;

  @Setup
  public void write() throws IOException {
    String prose = Debian.prose().replace('\'', '’').replace('"', '”');
    file =
        Files.writeString(
            Files.createTempFile("lines", ".txt"), prose.repeat((32 << 20) / prose.length()));
    requireSame(ours(), peer());
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  abstract long ours() throws IOException;

  abstract long peer() throws IOException;
}
