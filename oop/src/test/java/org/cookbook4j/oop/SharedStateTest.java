package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedStateTest {
  @Test
  void makesOneStateAKeyUntilItIsReset() {
    SharedState<Integer> state = SharedState.of(new AtomicInteger()::incrementAndGet);
    assertThat(IntStream.range(0, 1000).parallel().map(i -> state.get()).distinct())
        .containsExactly(1);
    assertEquals(
        List.of(2, 3, 2),
        List.of(state.get(String.class), state.get("key"), state.get(String.class)));
    state.reset("key");
    assertEquals(List.of(1, 4), List.of(state.get(), state.get("key")));
    state.reset();
    assertEquals(5, state.get());
  }
}
