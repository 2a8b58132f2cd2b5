package org.cookbook4j.decorators;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An interceptor that is made anew for each method of each object. */
final class Binding implements Interceptor {
  private final String name;
  private final Function<Method, Interceptor> binder;
  private final Map<Method, Interceptor> boundLate = new ConcurrentHashMap<>();

  Binding(String name, Function<Method, Interceptor> binder) {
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
