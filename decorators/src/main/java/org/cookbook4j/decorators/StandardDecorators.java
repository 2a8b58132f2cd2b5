package org.cookbook4j.decorators;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.decorators.builtin.Binding;
import org.cookbook4j.decorators.reflect.Types;

/** The meanings of the library's annotations, written as a user would write them. */
final class StandardDecorators {
  private StandardDecorators() {}

  static final class OfMemoize implements Decorator<Memoize> {
    @Override
    public Interceptor interceptorFor(Memoize memoize) {
      return Interceptors.memoized(memoize.maxSize());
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
      List<Class<? extends Throwable>> kinds = List.of(retry.on());
      if (kinds.isEmpty()) {
        throw new IllegalArgumentException("it names no failure to retry");
      }
      return Retrying.ofAttempts(retry.attempts())
          .withDelay(Duration.ofMillis(retry.delayMillis()))
          .withBackoff(retry.backoff())
          .withMaxDelay(Duration.ofMillis(retry.maxDelayMillis()))
          .when(failure -> kinds.stream().anyMatch(kind -> kind.isInstance(failure)));
    }
  }

  private static Logger loggerOf(Method method) {
    return System.getLogger(method.getDeclaringClass().getName());
  }
}
