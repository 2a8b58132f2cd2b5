package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HitCountTest {
  @Test
  void addsUpTheHitsOfItsMakerAndOfOthers() throws InterruptedException {
    HitCount count = new HitCount();
    Runnable hits = () -> IntStream.range(0, 100_000).forEach(n -> count.increment());
    Thread other = new Thread(hits);
    other.start();
    hits.run();
    other.join();
    assertThat(count.sum()).isEqualTo(200_000);
  }
}
