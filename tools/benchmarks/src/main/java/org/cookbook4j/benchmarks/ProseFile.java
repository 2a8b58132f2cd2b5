package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.io.Writer;

/** A workload on 32 MiB of prose in a UTF-8 file, with typographer's quotes on some lines. */
public abstract class ProseFile extends FileWorkload {
  @Override
  void write(Writer out) throws IOException {
    String prose = Debian.prose().replace('\'', '’').replace('"', '”');
    out.write(prose.repeat((32 << 20) / prose.length()));
  }

  @Override
  void compareAnswers() throws IOException {
    requireSame(ours(), peer());
  }

  abstract long ours() throws IOException;

  abstract long peer() throws IOException;
}
