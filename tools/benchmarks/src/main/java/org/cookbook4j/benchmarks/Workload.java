package org.cookbook4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.SplittableRandom;
import org.cookbook4j.common.Messages;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What every workload shares: seeded input that can be scaled, and a check before any timing. */
@State(Scope.Benchmark)
public abstract class Workload {
  @Param("1")
  public int scale = 1;

  final SplittableRandom random = new SplittableRandom(20_050_318);

  static void requireSame(Object ours, Object peer) {
    if (!Objects.deepEquals(ours, peer)) {
      throw new AssertionError(
          "the answers differ: "
              + Messages.quote(ours.toString())
              + " and "
              + Messages.quote(peer.toString()));
    }
  }

  static long numberPrintedBy(ProcessBuilder command) throws IOException {
    try (InputStream out = command.start().getInputStream()) {
      return Long.parseLong(new String(out.readAllBytes(), UTF_8).strip());
    }
  }
}
