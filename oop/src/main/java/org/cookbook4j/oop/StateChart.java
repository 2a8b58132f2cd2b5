package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.oop.proxy.CallRecorder;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.proxy.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The states of a {@link StateMachine}, the moves allowed among them, and what happens on the way.
 * A state is a constant of an enum, or any object that implements an interface, which may be
 * sealed.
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
 * <p>States are compared by {@code equals}. Where they carry data, as the records of a sealed
 * interface do, a transition or a hook can name their class instead. A chart is immutable, so it
 * can start any number of machines.
 */
public final class StateChart<T> {
  private final Class<T> type;
  private final List<Transition> transitions;
  private final List<Hook<T>> enterHooks;
  private final List<Hook<T>> exitHooks;

  /** One state, or all the states of one class. */
  private record States(Object stateOrClass, boolean isClass) {
    static States only(Object state, String name) {
      return new States(requireNonNull(state, name), false);
    }

    static States allOf(Class<?> type, String name) {
      return new States(requireNonNull(type, name), true);
    }

    boolean include(Object state) {
      return isClass ? ((Class<?>) stateOrClass).isInstance(state) : stateOrClass.equals(state);
    }

    boolean overlap(States other) {
      if (isClass && other.isClass) {
        Class<?> mine = (Class<?>) stateOrClass;
        Class<?> theirs = (Class<?>) other.stateOrClass;
        return mine.isAssignableFrom(theirs) || theirs.isAssignableFrom(mine);
      }
      return isClass ? include(other.stateOrClass) : other.include(stateOrClass);
    }

    @Override
    public String toString() {
      return isClass ? "any " + ((Class<?>) stateOrClass).getSimpleName() : stateOrClass.toString();
    }
  }

  private record Transition(States from, @Nullable Signature trigger, States to) {}

  private record Hook<T>(States states, Consumer<T> action) {}

  private StateChart(
      Class<T> type,
      List<Transition> transitions,
      List<Hook<T>> enterHooks,
      List<Hook<T>> exitHooks) {
    this.type = type;
    this.transitions = transitions;
    this.enterHooks = enterHooks;
    this.exitHooks = exitHooks;
  }

  /**
   * Returns a chart with no transitions. Triggers and {@link StateMachine#reference} need an
   * interface that is not sealed.
   *
   * @throws IllegalArgumentException if {@code type} is neither an enum nor an interface
   */
  public static <T> StateChart<T> of(Class<T> type) {
    if (!requireNonNull(type, "type").isInterface() && !type.isEnum()) {
      throw new IllegalArgumentException(type.getName() + " is not an interface or an enum");
    }
    return new StateChart<>(type, List.of(), List.of(), List.of());
  }

  /** Returns a copy that allows {@link StateMachine#moveTo} from one state to another. */
  public StateChart<T> withTransition(T from, T to) {
    return adding(States.only(from, "from"), null, States.only(to, "to"));
  }

  /**
   * Returns a copy that allows {@link StateMachine#moveTo} from any state of one class to any of
   * another, whatever data they carry.
   *
   * @since 0.3.0
   */
  public StateChart<T> withTransition(Class<? extends T> from, Class<? extends T> to) {
    return adding(States.allOf(from, "from"), null, States.allOf(to, "to"));
  }

  /**
   * Returns a copy that allows the move, and also makes it whenever the {@code trigger} method
   * returns normally in the state {@code from}.
   *
   * @throws IllegalArgumentException if that trigger already leads somewhere from that state, or if
   *     the chart is of an enum or a sealed interface
   */
  public StateChart<T> withTransition(T from, MethodCall<? super T> trigger, T to) {
    if (!Proxies.canImplement(type)) {
      throw new IllegalArgumentException(whyNoCalls());
    }
    Signature signature = CallRecorder.signatureOf(type, trigger);
    Optional<T> taken = triggered(requireNonNull(from, "from"), signature);
    if (taken.isPresent()) {
      throw new IllegalArgumentException(
          signature + " already leads from " + from + " to " + taken.get());
    }
    return adding(States.only(from, "from"), signature, States.only(to, "to"));
  }

  /** Returns a copy that runs {@code action} just after a machine enters or starts in a state. */
  public StateChart<T> withEnterHook(T state, Runnable action) {
    return new StateChart<>(type, transitions, plus(enterHooks, hook(state, action)), exitHooks);
  }

  /**
   * Returns a copy that gives {@code action} each state of a class, just after a machine enters or
   * starts in it.
   *
   * @since 0.3.0
   */
  public <S extends T> StateChart<T> withEnterHook(Class<S> states, Consumer<? super S> action) {
    return new StateChart<>(type, transitions, plus(enterHooks, hook(states, action)), exitHooks);
  }

  /** Returns a copy that runs {@code action} just before a machine leaves a state. */
  public StateChart<T> withExitHook(T state, Runnable action) {
    return new StateChart<>(type, transitions, enterHooks, plus(exitHooks, hook(state, action)));
  }

  /**
   * Returns a copy that gives {@code action} each state of a class, just before a machine leaves
   * it.
   *
   * @since 0.3.0
   */
  public <S extends T> StateChart<T> withExitHook(Class<S> states, Consumer<? super S> action) {
    return new StateChart<>(type, transitions, enterHooks, plus(exitHooks, hook(states, action)));
  }

  /**
   * Returns a new machine that has entered {@code initial}.
   *
   * @throws IllegalArgumentException if that state, or one with a hook, is in no transition
   */
  public StateMachine<T> start(T initial) {
    List<States> linked =
        transitions.stream().flatMap(each -> Stream.of(each.from, each.to)).distinct().toList();
    List<States> named = new ArrayList<>(List.of(States.only(initial, "initial")));
    Stream.concat(enterHooks.stream(), exitHooks.stream()).forEach(hook -> named.add(hook.states));
    named.removeIf(states -> linked.stream().anyMatch(states::overlap));
    if (!named.isEmpty()) {
      throw new IllegalArgumentException("no transition leads to or from " + named);
    }
    List<T> states =
        linked.stream()
            .filter(each -> !each.isClass)
            .map(each -> type.cast(each.stateOrClass))
            .toList();
    StateMachine<T> machine = new StateMachine<>(this, type, states, initial);
    entered(initial);
    return machine;
  }

  boolean allows(T from, T to) {
    for (Transition each : transitions) {
      if (each.from.include(from) && each.to.include(to)) {
        return true;
      }
    }
    return false;
  }

  void checkMove(T from, T to) {
    if (!allows(from, to)) {
      throw new IllegalStateException(
          "cannot move from " + from + " to " + to + ", only to " + successors(from).toList());
    }
  }

  private Stream<States> successors(T state) {
    return transitions.stream()
        .filter(each -> each.from.include(state))
        .map(Transition::to)
        .distinct();
  }

  Optional<T> triggered(T state, Signature call) {
    return transitions.stream()
        .filter(each -> each.from.include(state) && call.equals(each.trigger))
        .map(each -> type.cast(each.to.stateOrClass))
        .findFirst();
  }

  String whyNoCalls() {
    return type.getName()
        + (type.isEnum() ? " is an enum" : " is sealed")
        + ", so no object can stand in for its states; use state() and moveTo";
  }

  void entered(T state) {
    run(enterHooks, state);
  }

  void leaving(T state) {
    run(exitHooks, state);
  }

  private void run(List<Hook<T>> hooks, T state) {
    for (Hook<T> hook : hooks) {
      if (hook.states.include(state)) {
        hook.action.accept(state);
      }
    }
  }

  private StateChart<T> adding(States from, @Nullable Signature trigger, States to) {
    return new StateChart<>(
        type, plus(transitions, new Transition(from, trigger, to)), enterHooks, exitHooks);
  }

  private Hook<T> hook(T state, Runnable action) {
    requireNonNull(action, "action");
    return new Hook<>(States.only(state, "state"), unused -> action.run());
  }

  private <S extends T> Hook<T> hook(Class<S> states, Consumer<? super S> action) {
    requireNonNull(action, "action");
    return new Hook<>(States.allOf(states, "states"), state -> action.accept(states.cast(state)));
  }

  private static <E> List<E> plus(List<E> items, E more) {
    return Stream.concat(items.stream(), Stream.of(more)).toList();
  }
}
