package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.proxy.Signature;

/**
 * One object whose behaviour is that of its present state. {@link StateChart#start} makes it.
 *
 * <p>A move runs the old state's exit hooks, switches, and runs the new state's enter hooks. If an
 * exit hook throws, the machine stays; if an enter hook throws, it has moved. A state or an enter
 * hook may move the machine on, which takes the place of any trigger; an exit hook may not.
 *
 * <p>A machine is thread-safe: calls and moves hold one lock.
 */
public final class StateMachine<T> {
  private final Object lock = new Object();
  private final StateChart<T> chart;
  private final T reference;
  private volatile T state;
  private boolean leaving;
  private long moves;

  StateMachine(StateChart<T> chart, Class<T> type, Set<T> states, T initial) {
    this.chart = chart;
    state = initial;
    reference =
        Proxies.create(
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
   */
  public T reference() {
    return reference;
  }

  /** Returns the present state. */
  public T state() {
    return state;
  }

  /** Tells whether the chart allows a move from the present state to {@code next}. */
  public boolean canMoveTo(T next) {
    return chart.successors(state).contains(requireNonNull(next, "next"));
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
      List<T> allowed = chart.successors(state);
      if (!allowed.contains(next)) {
        throw new IllegalStateException(
            "cannot move from " + state + " to " + next + ", only to " + allowed);
      }
      leaving = true;
      try {
        chart.leaving(state);
      } finally {
        leaving = false;
      }
      state = next;
      moves++;
      chart.entered(next);
    }
  }

  /** Describes the present state. */
  @Override
  public String toString() {
    return "in state " + state;
  }

  private record Response<T>(T state, Proxies.Action action, Optional<T> next) {}

  private Proxies.Action dispatch(Method method, Signature signature, Set<T> states) {
    // A list, since a state's hash may change with what it holds.
    List<Response<T>> responses =
        states.stream()
            .map(
                each ->
                    new Response<>(
                        each, Proxies.forwarding(method, each), chart.triggered(each, signature)))
            .toList();
    return (proxy, arguments) -> {
      synchronized (lock) {
        Response<T> response = responseNow(responses);
        long movesBefore = moves;
        Object result = response.action.run(proxy, arguments);
        if (moves == movesBefore) {
          response.next.ifPresent(this::moveTo);
        }
        return result;
      }
    };
  }

  private Response<T> responseNow(List<Response<T>> responses) {
    for (Response<T> response : responses) {
      if (response.state.equals(state)) {
        return response;
      }
    }
    throw new IllegalStateException(state + " is no longer equal to any state of the chart");
  }
}
