package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mockito.Answers;
import org.mockito.InOrder;

@Timeout(60)
class InterceptorsTest {
  static class Stamps implements Supplier<String[]> {
    @Override
    public String[] get() {
      return new String[] {"stamp"};
    }
  }

  @Synchronized
  static class Service {
    int failures;

    List<String> add(String item, @Fresh(ArrayList.class) List<String> into) {
      into.add(item);
      return into;
    }

    String first(@Fresh(Stamps.class) String... words) {
      return words[0];
    }

    void send(
        @RequiredKeys(
                value = {"to", "from", "body"},
                exception = NoSuchElementException.class)
            Map<String, String> mail) {}

    boolean isLocked() {
      return Thread.holdsLock(this);
    }

    @Logged(Level.DEBUG)
    @Timed(Level.DEBUG)
    @Retry(delayMillis = 0, on = IOException.class)
    int fetch(Exception failure, int times) throws Exception {
      if (failures++ < times) {
        throw failure;
      }
      return failures;
    }
  }

  private final Service service = Decorators.create(Service.class);
  private final List<Duration> pauses = new ArrayList<>();

  private static void fail(Interceptor interceptor) {
    Decorators.wrap(
            Runnable.class,
            () -> {
              throw new IllegalStateException("down");
            },
            interceptor)
        .run();
  }

  @Test
  void defaultsAreFreshAtEachCall() {
    service.add("a", null);
    assertThat(service.add("b", null)).containsExactly("b");
    assertThat(service.add("b", new ArrayList<>(List.of("a")))).containsExactly("a", "b");
    assertThat(List.of(service.first(), service.first("own"))).containsExactly("stamp", "own");
  }

  @Test
  void missingKeysAreListedSorted() {
    assertThatThrownBy(() -> service.send(Collections.singletonMap("from", null)))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessage("Service.send(Map) is missing the keys \"body\", \"to\"");
    assertThatThrownBy(() -> service.send(null)).hasMessageContaining("\"from\"");
    service.send(Map.of("to", "", "from", "", "body", ""));
  }

  @Test
  void annotationOnTheTypeLocksEachMethod() {
    assertThat(service.isLocked()).isTrue();
  }

  @Test
  void retriesOnlyTheNamedFailures() throws Exception {
    assertThat(service.fetch(new IOException(), 2)).isEqualTo(3);
    Exception other = new SQLException();
    assertThatThrownBy(() -> service.fetch(other, 9)).isSameAs(other);
    assertThat(service.failures).isEqualTo(4);
  }

  @Test
  void pausesGrowUpToTheLimit() {
    Retrying retrying =
        Retrying.ofAttempts(5)
            .withDelay(Duration.ofSeconds(1))
            .withBackoff(3)
            .withMaxDelay(Duration.ofSeconds(10))
            .withSleeper(pauses::add);
    assertThatIllegalStateException().isThrownBy(() -> fail(retrying));
    assertThat(pauses).extracting(Duration::toSeconds).containsExactly(1L, 3L, 9L, 10L);
  }

  @Test
  void jitterOnlyShortens() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                fail(
                    Retrying.ofAttempts(100)
                        .withBackoff(1)
                        .withJitter(0.5)
                        .withSleeper(pauses::add)));
    assertThat(pauses).allSatisfy(pause -> assertThat(pause.toMillis()).isBetween(50L, 100L));
    assertThat(Set.copyOf(pauses)).hasSizeGreaterThan(1);
  }

  @Test
  void interruptWhileWaitingStopsAndKeepsTheFlag() throws Exception {
    List<Object> seen = new CopyOnWriteArrayList<>();
    Thread worker =
        new Thread(
            () -> {
              try {
                fail(Retrying.ofAttempts(3).withDelay(Duration.ofDays(1)));
              } catch (IllegalStateException e) {
                seen.addAll(
                    List.of(
                        e.getSuppressed()[0].getClass(), Thread.currentThread().isInterrupted()));
              }
            });
    worker.start();
    while (worker.isAlive() && worker.getState() != Thread.State.TIMED_WAITING) {
      Thread.yield();
    }
    worker.interrupt();
    worker.join();
    assertThat(seen).containsExactly(InterruptedException.class, true);
  }

  @Test
  void filtersAnswerAndReplace() {
    List<Object> seen = new ArrayList<>();
    Function<String, String> upper =
        Decorators.function(
            text -> text.toUpperCase(Locale.ROOT),
            Interceptors.answering(
                call -> call.argument(0) == null ? Optional.of("none") : Optional.empty()),
            Interceptors.before(call -> seen.add(call.argument(0))),
            Interceptors.after((call, result) -> result + "!"));
    assertThat(List.of(upper.apply(null), upper.apply("a"))).containsExactly("none", "A!");
    assertThat(seen).containsExactly("a");
  }

  @Test
  void timesFailuresToo() {
    assertThatIllegalStateException()
        .isThrownBy(() -> fail(Interceptors.timed((method, time) -> pauses.add(time))));
    assertThat(pauses).hasSize(1);
  }

  @Test
  void logsOnOneLine() {
    Logger logger = mock(Logger.class);
    when(logger.isLoggable(Level.INFO)).thenReturn(true);
    Interceptor logged = Interceptors.logged(logger, Level.INFO);
    Decorators.function((String text) -> new int[] {text.length()}, logged).apply("a\nb");
    assertThatIllegalStateException().isThrownBy(() -> fail(logged));
    Decorators.runnable(() -> {}, logged).run();
    InOrder order = inOrder(logger);
    for (String line :
        List.of(
            "Function.apply(\"a\\nb\")",
            "Function.apply(\"a\\nb\") returned [3]",
            "Runnable.run()",
            "Runnable.run() threw java.lang.IllegalStateException: down",
            "Runnable.run()",
            "Runnable.run() returned")) {
      order.verify(logger).log(Level.INFO, line);
    }
  }

  @Test
  void aFuturesCompletionEndsItsCall() throws Throwable {
    Logger logger = mock(Logger.class);
    when(logger.isLoggable(Level.INFO)).thenReturn(true);
    BiConsumer<Method, Duration> timer = mock();
    Call.Ending ending = mock();
    when(ending.apply("done!", null)).thenReturn("replaced");
    CompletableFuture<String> pending = new CompletableFuture<>();
    CompletableFuture<String> result =
        Decorators.supplier(
                () -> pending,
                Interceptors.timed(timer),
                Interceptors.logged(logger, Level.INFO),
                call -> call.proceedThen(ending),
                Interceptors.afterCompletion((call, value) -> value + "!"))
            .get();
    verifyNoInteractions(timer, ending);
    pending.complete("done");
    InOrder order = inOrder(ending, logger);
    order.verify(ending).apply("done!", null);
    order.verify(logger).log(Level.INFO, "Supplier.get() returned \"replaced\"");
    verify(timer).accept(eq(Supplier.class.getMethod("get")), any());
    assertThat(result).isCompletedWithValue("replaced");
    assertThatIllegalStateException()
        .isThrownBy(() -> fail(Interceptors.afterCompletion((call, value) -> "never")));
  }

  @Test
  void requiresKeysOfALambdasMap() {
    Interceptor keys = Interceptors.requiredKeys(0, List.of("to"), NoSuchElementException::new);
    assertThatThrownBy(() -> Decorators.function(Map<String, String>::size, keys).apply(Map.of()))
        .hasMessageEndingWith("missing the keys \"to\"");
    assertThatThrownBy(() -> Decorators.runnable(() -> {}, keys))
        .hasMessageContaining("it has no parameter 0");
    assertThatThrownBy(() -> Decorators.wrap(IntFunction.class, n -> n, keys))
        .hasMessageContaining("is not a Map");
    assertThatThrownBy(
            () -> Decorators.wrap(IntFunction.class, n -> n, Interceptors.freshDefault(0, () -> 1)))
        .hasMessageContaining("is primitive");
  }

  static class Odd {
    void wrong(@Fresh(HashMap.class) List<String> list) {}

    void vague(@Fresh(List.class) List<String> list) {}

    void misplaced(
        @RequiredKeys(value = "a", exception = CallTimeoutException.class)
            Map<String, String> map) {}

    @Retry(on = {})
    void never() {}
  }

  @Test
  void refusesArgumentRulesAndRetriesThatCannotWork() {
    assertThatThrownBy(() -> Decorators.create(Odd.class))
        .hasMessageContainingAll(
            "is not a java.util.List",
            "is abstract",
            "no constructor for a message",
            "no failure to retry");
  }

  @Test
  void builtInsServeACallThatTheUserImplements() throws Throwable {
    Call call = mock(Call.class, Answers.CALLS_REAL_METHODS);
    when(call.method()).thenReturn(Map.class.getMethod("put", Object.class, Object.class));
    when(call.target()).thenReturn("target");
    when(call.arguments()).thenReturn(List.of("a", "b"));
    when(call.proceed()).thenReturn("once", "twice");
    Interceptor memoized = Interceptors.memoized(2);
    assertThat(List.of(memoized.intercept(call), memoized.intercept(call), call.argument(1)))
        .containsExactly("once", "once", "b");
  }
}
