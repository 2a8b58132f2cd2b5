package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.oop.proxy.CallRecorder;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.proxy.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The states of a {@link StateMachine}, the moves allowed among them, and what happens on the way.
 * A state is any object that implements the interface, often an enum constant.
 *
 * <pre>{@code
 * jshell> interface Lamp { String press(); }
 * jshell> Lamp off = () -> "click, on";
 * jshell> Lamp on = () -> "click, off";
 * jshell> Lamp lamp = StateChart.of(Lamp.class)
 *    ...>     .withTransition(off, Lamp::press, on).withTransition(on, Lamp::press, off).start(off).reference();
 * jshell> lamp.press() + "; " + lamp.press()
 * "click, on; click, off"
 * }</pre>
 *
 * <p>States are compared by {@code equals}. A chart is immutable, so it can start any number of
 * machines.
 */
public final class StateChart<T> {
  private final Class<T> type;
  private final List<Transition<T>> transitions;
  private final List<Hook<T>> enterHooks;
  private final List<Hook<T>> exitHooks;

  private record Transition<T>(T from, @Nullable Signature trigger, T to) {}

  private record Hook<T>(T state, Runnable action) {}

  private StateChart(
      Class<T> type,
      List<Transition<T>> transitions,
      List<Hook<T>> enterHooks,
      List<Hook<T>> exitHooks) {
    this.type = type;
    this.transitions = transitions;
    this.enterHooks = enterHooks;
    this.exitHooks = exitHooks;
  }

  /** Returns a chart with no transitions, for states that implement the interface {@code type}. */
  public static <T> StateChart<T> of(Class<T> type) {
    return new StateChart<>(Proxies.requireInterface(type), List.of(), List.of(), List.of());
  }

  /** Returns a copy that allows {@link StateMachine#moveTo} from one state to another. */
  public StateChart<T> withTransition(T from, T to) {
    return adding(from, null, to);
  }

  /**
   * Returns a copy that allows the move, and also makes it whenever the {@code trigger} method
   * returns normally in the state {@code from}.
   *
   * @throws IllegalArgumentException if that trigger already leads somewhere from that state
   */
  public StateChart<T> withTransition(T from, MethodCall<? super T> trigger, T to) {
    Signature signature = CallRecorder.signatureOf(type, trigger);
    Optional<T> taken = triggered(requireNonNull(from, "from"), signature);
    if (taken.isPresent()) {
      throw new IllegalArgumentException(
          signature + " already leads from " + from + " to " + taken.get());
    }
    return adding(from, signature, to);
  }

  /** Returns a copy that runs {@code action} just after a machine enters or starts in a state. */
  public StateChart<T> withEnterHook(T state, Runnable action) {
    return new StateChart<>(type, transitions, plus(enterHooks, hook(state, action)), exitHooks);
  }

  /** Returns a copy that runs {@code action} just before a machine leaves a state. */
  public StateChart<T> withExitHook(T state, Runnable action) {
    return new StateChart<>(type, transitions, enterHooks, plus(exitHooks, hook(state, action)));
  }

  /**
   * Returns a new machine that has entered {@code initial}.
   *
   * @throws IllegalArgumentException if that state, or one with a hook, is in no transition
   */
  public StateMachine<T> start(T initial) {
    Set<T> states = new LinkedHashSet<>();
    transitions.forEach(transition -> states.addAll(List.of(transition.from, transition.to)));
    List<T> named = new ArrayList<>(List.of(requireNonNull(initial, "initial")));
    Stream.concat(enterHooks.stream(), exitHooks.stream()).forEach(hook -> named.add(hook.state));
    named.removeAll(states);
    if (!named.isEmpty()) {
      throw new IllegalArgumentException("no transition leads to or from " + named);
    }
    StateMachine<T> machine = new StateMachine<>(this, type, states, initial);
    entered(initial);
    return machine;
  }

  List<T> successors(T state) {
    return transitions.stream()
        .filter(each -> each.from.equals(state))
        .map(Transition::to)
        .distinct()
        .toList();
  }

  Optional<T> triggered(T state, Signature call) {
    return transitions.stream()
        .filter(each -> each.from.equals(state) && call.equals(each.trigger))
        .map(Transition::to)
        .findFirst();
  }

  void entered(T state) {
    run(enterHooks, state);
  }

  void leaving(T state) {
    run(exitHooks, state);
  }

  private void run(List<Hook<T>> hooks, T state) {
    hooks.stream().filter(hook -> hook.state.equals(state)).forEach(hook -> hook.action.run());
  }

  private StateChart<T> adding(T from, @Nullable Signature trigger, T to) {
    Transition<T> transition =
        new Transition<>(requireNonNull(from, "from"), trigger, requireNonNull(to, "to"));
    return new StateChart<>(type, plus(transitions, transition), enterHooks, exitHooks);
  }

  private Hook<T> hook(T state, Runnable action) {
    return new Hook<>(requireNonNull(state, "state"), requireNonNull(action, "action"));
  }

  private static <E> List<E> plus(List<E> items, E more) {
    return Stream.concat(items.stream(), Stream.of(more)).toList();
  }
}
