package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StateMachineTest {
  interface Turnstile {
    default void coin() {}

    String push();
  }

  enum Gate implements Turnstile {
    LOCKED,
    OPEN,
    BROKEN;

    @Override
    public String push() {
      if (this == BROKEN) {
        throw new UnsupportedOperationException();
      }
      return name();
    }
  }

  private final StateChart<Turnstile> chart =
      StateChart.of(Turnstile.class)
          .withTransition(Gate.LOCKED, Turnstile::coin, Gate.OPEN)
          .withTransition(Gate.OPEN, Turnstile::push, Gate.LOCKED)
          .withTransition(Gate.OPEN, Gate.BROKEN)
          .withTransition(Gate.BROKEN, Turnstile::push, Gate.LOCKED);

  @Test
  void switchesBehindOneReferenceAndRunsHooksInOrder() {
    List<String> log = new ArrayList<>();
    Turnstile gate =
        chart
            .withEnterHook(Gate.LOCKED, () -> log.add("lock"))
            .withExitHook(Gate.OPEN, () -> log.add("shut"))
            .start(Gate.LOCKED)
            .reference();
    Set<Turnstile> known = new HashSet<>(List.of(gate));
    log.add(gate.push());
    gate.coin();
    assertThat(known.contains(gate)).isTrue();
    log.add(gate.push());
    assertThat(log).containsExactly("lock", "LOCKED", "shut", "lock", "OPEN");
  }

  @Test
  void staysWhenAMoveIsRefusedOrACallOrExitHookFails() {
    StateMachine<Turnstile> machine = chart.start(Gate.BROKEN);
    assertThatIllegalStateException()
        .isThrownBy(() -> machine.moveTo(Gate.OPEN))
        .withMessage("cannot move from BROKEN to OPEN, only to [LOCKED]");
    assertThatThrownBy(machine.reference()::push).isInstanceOf(UnsupportedOperationException.class);
    assertEquals(Gate.BROKEN, machine.state());

    AtomicReference<StateMachine<Turnstile>> meddled = new AtomicReference<>();
    meddled.set(
        chart.withExitHook(Gate.OPEN, () -> meddled.get().moveTo(Gate.BROKEN)).start(Gate.OPEN));
    assertThatIllegalStateException()
        .isThrownBy(meddled.get().reference()::push)
        .withMessageContaining("exit hook");
    assertThat(meddled.get().canMoveTo(Gate.BROKEN)).isTrue();
  }

  @Test
  void letsOneThreadThroughForEachCoin() {
    Turnstile gate = chart.start(Gate.LOCKED).reference();
    for (int round = 0; round < 200; round++) {
      gate.coin();
      assertEquals(
          1, IntStream.range(0, 8).parallel().filter(i -> gate.push().equals("OPEN")).count());
    }
  }

  @Test
  void refusesAFaultyChart() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.withTransition(Gate.OPEN, Turnstile::push, Gate.BROKEN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.withEnterHook(() -> "stray", () -> {}).start(Gate.OPEN));
  }

  @Test
  void tellsWhereItIsAndWhereItMayGo() {
    StateMachine<Turnstile> machine = chart.start(Gate.LOCKED);
    assertThat(machine).hasToString("in state LOCKED");
    assertThat(List.of(machine.canMoveTo(Gate.OPEN), machine.canMoveTo(Gate.BROKEN)))
        .containsExactly(true, false);
  }
}
