package org.cookbook4j.debugging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeitTest {
  private final AtomicLong clock = new AtomicLong();
  private final Timeit timeit =
      Timeit.standard()
          .withClock(() -> Instant.EPOCH.plusNanos(clock.get()))
          .withBudget(Duration.ofMillis(3))
          .withSamples(4);

  @Test
  void picksTheLoopCountAndLeavesTheWarmUpOut() {
    Timing timing = timeit.time(() -> clock.addAndGet(clock.get() < 500_000 ? 50_000 : 1_000));
    assertThat(timing.samples()).hasSize(4).containsOnly(1_000.0);
    assertThat(timing.loops()).isEqualTo(500);
  }

  @Test
  @SuppressWarnings("deprecation")
  void aTickerStillServesAsTheClock() {
    assertThat(
            timeit.withTicker(() -> 2 * clock.get()).time(() -> clock.addAndGet(1_000)).samples())
        .containsOnly(2_000.0);
  }

  @Test
  void comparesInTurn() {
    StringBuilder order = new StringBuilder();
    List<Timing> timings =
        timeit.compare(
            () -> List.of(order.append('a'), clock.addAndGet(2_000_000)),
            () -> List.of(order.append('b'), clock.addAndGet(6_000_000)));
    assertThat(order).hasToString("ab".repeat(5));
    assertThat(timings).extracting(Timing::median).containsExactly(2e6, 6e6);
  }

  @Test
  void summarizes() {
    assertThat(new Timing(10, List.of(9000.0, 1200.0, 999.9, 1000.0, 1100.0)))
        .hasToString("best 1.00 us, median 1.10 us, spread 18% (5 samples of 10 loops)");
  }

  @Test
  void compilesExpressionsAndStatements() throws IOException {
    Timeit quick = Timeit.standard().withBudget(Duration.ofMillis(20)).withSamples(2);
    List<String> snippets =
        List.of(
            "text.length() + n++",
            "int sum = 0; for (char c : text.toCharArray()) { sum += c; } sum",
            "Thread.yield();");
    assertThat(quick.compareSource(List.of(), "var text = \"abc\"; int n", snippets))
        .hasSize(3)
        .allMatch(timing -> timing.samples().size() == 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> quick.compareSource(List.of(), "", List.of("1 + missing")))
        .withMessageContaining("variable missing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> quick.compareSource(List.of(), "int zero", List.of("1 / zero")))
        .withMessageContaining("ArithmeticException");
  }

  @ParameterizedTest
  @CsvSource({"0,0.00 ns", "12.34,12.3 ns", "999.6,1.00 us", "123456789,123 ms", "5e12,5000 s"})
  void showsThreeDigitsInTheLargestUnitThatFits(double nanos, String shown) {
    assertThat(new Timing(1, List.of(nanos)).toString())
        .startsWith("best " + shown + ", ")
        .contains("spread 0%");
  }
}
