package org.cookbook4j.decorators.builtin;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.function.Supplier;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Types;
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
    Object result;
    try {
      result = call.proceed();
    } catch (Throwable failure) {
      logger.log(level, shown + " threw " + show(() -> Types.show(failure)));
      throw failure;
    }
    boolean hasResult = call.method().getReturnType() != void.class;
    logger.log(
        level, shown + " returned" + (hasResult ? " " + show(() -> Types.show(result)) : ""));
    return result;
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
