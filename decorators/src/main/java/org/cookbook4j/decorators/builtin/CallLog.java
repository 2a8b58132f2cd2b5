package org.cookbook4j.decorators.builtin;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.function.Supplier;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Frame;
import org.jspecify.annotations.Nullable;

/** Logs calls and how they end. */
public record CallLog(Logger logger, Level level) implements Interceptor {
  /** Set while values are shown, because their {@code toString} may call a logged method. */
  private static final ThreadLocal<Boolean> SHOWING = new ThreadLocal<>();

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    if (!logger.isLoggable(level) || SHOWING.get() != null) {
      return call.proceed();
    }
    String shown = show(call::toString);
    logger.log(level, shown);
    return Futures.watch(
        call, (result, failure) -> logger.log(level, shown + outcome(call, result, failure)));
  }

  private static String outcome(Call call, @Nullable Object result, @Nullable Throwable failure) {
    if (failure != null) {
      return " threw " + show(() -> Types.show(failure));
    }
    boolean hasResult = call.method().getReturnType() != void.class;
    return " returned" + (hasResult ? " " + show(() -> Frame.showResult(call, result)) : "");
  }

  /** A faulty {@code toString} must not change what the call does. */
  private static String show(Supplier<String> text) {
    SHOWING.set(true);
    try {
      return text.get();
    } catch (RuntimeException failure) {
      return "<toString threw " + failure.getClass().getName() + ">";
    } finally {
      SHOWING.remove();
    }
  }
}
