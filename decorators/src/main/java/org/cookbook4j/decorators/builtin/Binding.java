package org.cookbook4j.decorators.builtin;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.jspecify.annotations.Nullable;

/** An interceptor that is made anew for each method of each object. */
public final class Binding implements Interceptor {
  private final String name;
  private final Function<Method, Interceptor> binder;
  private final Map<Method, Interceptor> boundLate = new ConcurrentHashMap<>();

  /** Takes the name for messages, and what makes the interceptor of one method. */
  public Binding(String name, Function<Method, Interceptor> binder) {
    this.name = name;
    this.binder = binder;
  }

  @Override
  public Interceptor bind(Method method) {
    return binder.apply(method);
  }

  /** Runs only when a user's interceptor calls this one directly, without binding it. */
  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return boundLate.computeIfAbsent(call.method(), binder).intercept(call);
  }

  @Override
  public String toString() {
    return name;
  }
}
