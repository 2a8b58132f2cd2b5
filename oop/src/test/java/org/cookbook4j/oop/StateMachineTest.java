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

  enum Phase {
    IDLE,
    LOADING,
    READY {}
  }

  private final StateChart<Phase> phases =
      StateChart.of(Phase.class)
          .withTransition(Phase.IDLE, Phase.LOADING)
          .withTransition(Phase.LOADING, Phase.READY)
          .withTransition(Phase.READY, Phase.IDLE);
  private final List<String> log = new ArrayList<>();
  private StateMachine<Phase> loader;

  @Test
  void everyEnterHookEndsBeforeTheMovesThatOneAsksFor() {
    loader =
        phases
            .withEnterHook(
                Phase.LOADING,
                () -> {
                  loader.moveTo(Phase.READY);
                  loader.moveTo(Phase.IDLE);
                  log.add("asked in " + loader.state());
                })
            .withEnterHook(Phase.LOADING, () -> log.add("spinner on"))
            .withExitHook(Phase.LOADING, () -> log.add("spinner off"))
            .withEnterHook(Phase.READY, () -> log.add("ready"))
            .start(Phase.IDLE);
    loader.moveTo(Phase.LOADING);
    assertThat(log).containsExactly("asked in LOADING", "spinner on", "spinner off", "ready");
    assertThat(loader.state()).isEqualTo(Phase.IDLE);
  }

  @Test
  void aHookThatThrowsCancelsTheMovesThatWait() {
    loader =
        phases
            .withEnterHook(Phase.LOADING, () -> loader.moveTo(Phase.READY))
            .withEnterHook(Phase.LOADING, () -> loader.moveTo(Phase.READY))
            .start(Phase.IDLE);
    assertThatIllegalStateException()
        .isThrownBy(() -> loader.moveTo(Phase.LOADING))
        .withMessage("cannot move from READY to READY, only to [IDLE]");
    assertThat(loader.state()).isEqualTo(Phase.LOADING);
    loader.moveTo(Phase.READY);
    assertThat(loader.state()).isEqualTo(Phase.READY);
  }

  @Test
  void aLongChainOfMovesTakesNoStack() {
    loader =
        phases
            .withTransition(Phase.READY, Phase.READY)
            .withEnterHook(
                Phase.READY,
                () -> loader.moveTo(log.add("") && log.size() < 50_000 ? Phase.READY : Phase.IDLE))
            .start(Phase.LOADING);
    loader.moveTo(Phase.READY);
    assertThat(log).hasSize(50_000);
  }

  @Test
  void aTriggerInAnEnterHookWaitsTooAndFiresOnce() {
    AtomicReference<Turnstile> gate = new AtomicReference<>();
    gate.set(
        chart
            .withEnterHook(Gate.OPEN, () -> log.add(gate.get().push()))
            .withEnterHook(Gate.OPEN, () -> log.add(gate.get().push()))
            .start(Gate.LOCKED)
            .reference());
    gate.get().coin();
    log.add(gate.get().push());
    assertThat(log).containsExactly("OPEN", "OPEN", "LOCKED");
  }

  sealed interface Invoice {}

  record Draft() implements Invoice {}

  record Sent(String to) implements Invoice {}

  record Paid(int cents) implements Invoice {}

  @Test
  void theStatesOfASealedInterfaceMayCarryData() {
    StateMachine<Invoice> invoice =
        StateChart.of(Invoice.class)
            .withTransition(new Draft(), new Sent("Ada"))
            .withTransition(Sent.class, Paid.class)
            .withExitHook(Sent.class, sent -> log.add(sent.to()))
            .withEnterHook(Paid.class, paid -> log.add("paid " + paid.cents()))
            .start(new Draft());
    assertThat(invoice.canMoveTo(new Sent("Bo"))).isFalse();
    invoice.moveTo(new Sent("Ada"));
    assertThatIllegalStateException()
        .isThrownBy(() -> invoice.moveTo(new Draft()))
        .withMessage("cannot move from Sent[to=Ada] to Draft[], only to [any Paid]");
    invoice.moveTo(new Paid(250));
    assertThat(log).containsExactly("Ada", "paid 250");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                StateChart.of(Invoice.class)
                    .withTransition(Draft.class, Sent.class)
                    .withEnterHook(Paid.class, paid -> {})
                    .start(new Draft()))
        .withMessage("no transition leads to or from [any Paid]");
  }

  @Test
  void callsReachAStateThatIsNamedByItsClass() {
    record Jammed(String push) implements Turnstile {}
    StateMachine<Turnstile> machine =
        chart.withTransition(Gate.class, Jammed.class).start(Gate.OPEN);
    machine.moveTo(new Jammed("stuck"));
    assertThat(machine.reference().push()).isEqualTo("stuck");
  }

  @Test
  void saysWhyAnEnumOrASealedInterfaceTakesNoCalls() {
    assertThatThrownBy(phases.start(Phase.IDLE)::reference)
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("Phase is an enum", "moveTo");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                StateChart.of(Invoice.class)
                    .withTransition(new Draft(), Object::toString, new Draft()))
        .withMessageContaining("Invoice is sealed");
    assertThatIllegalArgumentException().isThrownBy(() -> StateChart.of(String.class));
  }
}
