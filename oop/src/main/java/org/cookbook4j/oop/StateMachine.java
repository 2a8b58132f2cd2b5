package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.proxy.Signature;
import org.jspecify.annotations.Nullable;

/**
 * One object whose behaviour is that of its present state. {@link StateChart#start} makes it.
 *
 * <p>A move runs the old state's exit hooks, switches, and runs the new state's enter hooks. If an
 * exit hook throws, the machine stays; if an enter hook throws, it has moved. A state or an enter
 * hook may move the machine on, which takes the place of any trigger; an exit hook may not. A move
 * that an enter hook asks for is checked at once, but is made when all of that state's enter hooks
 * have run, and not at all if one throws.
 *
 * <p>A machine is thread-safe: calls and moves hold one lock.
 */
public final class StateMachine<T> {
  private final Object lock = new Object();
  private final StateChart<T> chart;
  private final @Nullable T reference;

  /** The move that is being made, and then those that enter hooks have asked for. */
  private final Deque<T> agenda = new ArrayDeque<>();

  private volatile T state;
  private boolean leaving;
  private long moves;

  StateMachine(StateChart<T> chart, Class<T> type, List<T> states, T initial) {
    this.chart = chart;
    state = initial;
    reference =
        !Proxies.canImplement(type)
            ? null
            : Proxies.create(
                type,
                chart,
                method ->
                    Proxies.isOfObject(method)
                        ? Proxies.byIdentity(method, this::toString)
                        : dispatch(method, Signature.of(method, type), states));
  }

  /**
   * Returns the object that passes each call to the present state. It is always the same one, and
   * equal only to itself.
   *
   * @throws UnsupportedOperationException if the chart is of an enum or a sealed interface
   */
  public T reference() {
    if (reference == null) {
      throw new UnsupportedOperationException(chart.whyNoCalls());
    }
    return reference;
  }

  /** Returns the present state. */
  public T state() {
    return state;
  }

  /** Tells whether the chart allows a move from the present state to {@code next}. */
  public boolean canMoveTo(T next) {
    return chart.allows(state, requireNonNull(next, "next"));
  }

  /**
   * Moves to {@code next}. Moving to the present state also needs a transition, and runs the hooks.
   *
   * @throws IllegalStateException if the chart does not allow it
   */
  public void moveTo(T next) {
    requireNonNull(next, "next");
    synchronized (lock) {
      if (leaving) {
        throw new IllegalStateException("an exit hook of " + state + " cannot move to " + next);
      }
      chart.checkMove(agenda.isEmpty() ? state : agenda.getLast(), next);
      agenda.add(next);
      if (agenda.size() == 1) {
        workThroughAgenda();
      }
    }
  }

  private void workThroughAgenda() {
    try {
      for (; !agenda.isEmpty(); agenda.remove()) {
        leaving = true;
        chart.leaving(state);
        leaving = false;
        state = agenda.element();
        moves++;
        chart.entered(state);
      }
    } finally {
      leaving = false;
      agenda.clear();
    }
  }

  /** Describes the present state. */
  @Override
  public String toString() {
    return "in state " + state;
  }

  private record Response<T>(T state, Proxies.Action action, Optional<T> next) {}

  private Proxies.Action dispatch(Method method, Signature signature, List<T> states) {
    Function<T, Response<T>> responseOf =
        each ->
            new Response<>(
                each, Proxies.forwarding(method, each), chart.triggered(each, signature));
    // A list, since a state's hash may change with what it holds.
    List<Response<T>> responses = states.stream().map(responseOf).toList();
    return (proxy, arguments) -> {
      synchronized (lock) {
        Response<T> response = responseNow(responses, responseOf);
        long movesBefore = moves;
        Object result = response.action.run(proxy, arguments);
        if (moves == movesBefore && agenda.size() <= 1) {
          response.next.ifPresent(this::moveTo);
        }
        return result;
      }
    };
  }

  /** A state that the chart names only by its class has no response in the list. */
  private Response<T> responseNow(
      List<Response<T>> responses, Function<T, Response<T>> responseOf) {
    for (Response<T> response : responses) {
      if (response.state.equals(state)) {
        return response;
      }
    }
    return responseOf.apply(state);
  }
}
