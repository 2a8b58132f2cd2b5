package org.cookbook4j.benchmarks;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.cookbook4j.common.Messages;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What every workload shares: its timing, a seed, and a check that both sides agree. */
@State(Scope.Benchmark)
@Warmup(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Workload {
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
}
