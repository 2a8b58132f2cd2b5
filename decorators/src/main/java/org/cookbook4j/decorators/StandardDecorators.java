package org.cookbook4j.decorators;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.decorators.builtin.Binding;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Types;

/** The meanings of the library's annotations, written as a user would write them. */
final class StandardDecorators {
  private StandardDecorators() {}

  static final class OfMemoize implements Decorator<Memoize> {
    @Override
    public Interceptor interceptorFor(Memoize memoize) {
      return Memoizing.standard()
          .withMaxSize(memoize.maxSize())
          .withExpiry(Duration.ofMillis(memoize.expiryMillis()));
    }
  }

  static final class OfLogged implements Decorator<Logged> {
    @Override
    public Interceptor interceptorFor(Logged logged) {
      return new Binding("logged", method -> Interceptors.logged(loggerOf(method), logged.value()));
    }
  }

  static final class OfTimed implements Decorator<Timed> {
    @Override
    public Interceptor interceptorFor(Timed timed) {
      return new Binding("timed", method -> timing(loggerOf(method), timed.value()));
    }

    private static Interceptor timing(Logger logger, Level level) {
      return Interceptors.timed(
          (method, time) ->
              logger.log(
                  level,
                  () ->
                      String.format(
                          Locale.ROOT,
                          "%s took %.3f ms",
                          Types.describe(method),
                          time.toNanos() / 1e6)));
    }
  }

  static final class OfSynchronized implements Decorator<Synchronized> {
    @Override
    public Interceptor interceptorFor(Synchronized unused) {
      return Interceptors.synchronizedOnTarget();
    }
  }

  static final class OfRetry implements Decorator<Retry> {
    @Override
    public Interceptor interceptorFor(Retry retry) {
      if (retry.on().length == 0 && retry.onResult().length == 0) {
        throw new IllegalArgumentException("it names no failure to retry");
      }
      Retrying retrying =
          Retrying.ofAttempts(retry.attempts())
              .withDelay(Duration.ofMillis(retry.delayMillis()))
              .withBackoff(retry.backoff())
              .withMaxDelay(Duration.ofMillis(retry.maxDelayMillis()))
              .withJitter(retry.jitter())
              .except(retry.except());
      retrying =
          retry.on().length == 0 ? retrying.when(failure -> false) : withFailures(retrying, retry);
      retrying =
          OfRetry.<Predicate<Object>>instances(retry.onResult())
              .reduce(Predicate::or)
              .map(retrying::whenResult)
              .orElse(retrying);
      List<Function<Throwable, Optional<Duration>>> delays =
          OfRetry.<Function<Throwable, Optional<Duration>>>instances(retry.delayFrom()).toList();
      List<Retrying.Listener> listeners =
          OfRetry.<Retrying.Listener>instances(retry.listener()).toList();
      return (retry.evenAfterCommit() ? retrying.evenAfterCommit() : retrying)
          .withDelayFrom(
              failure -> delays.stream().flatMap(each -> each.apply(failure).stream()).findFirst())
          .withListener(
              (call, attempt, failure, pause) ->
                  listeners.forEach(each -> each.beforeRetry(call, attempt, failure, pause)));
    }

    private static Retrying withFailures(Retrying retrying, Retry retry) {
      Retrying named = retrying.on(retry.on());
      return OfRetry.<Predicate<Throwable>>instances(retry.when())
          .reduce(Predicate::or)
          .map(named::when)
          .orElse(named);
    }

    @SuppressWarnings("unchecked") // The annotation's element bounds the classes.
    private static <T> Stream<T> instances(Class<?>[] types) {
      return Stream.of(types).map(type -> (T) Handles.factoryOf(type).get());
    }
  }

  static final class OfTimeout implements Decorator<Timeout> {
    @Override
    public Interceptor interceptorFor(Timeout timeout) {
      return TimeLimit.of(Duration.ofMillis(timeout.millis()));
    }
  }

  private static Logger loggerOf(Method method) {
    return System.getLogger(method.getDeclaringClass().getName());
  }
}
