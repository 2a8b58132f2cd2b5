package org.cookbook4j.oop.proxy;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** What a delegate or a duck-typed view stands for. Such proxies are equal when these are. */
public record Wrapped(Class<?> type, Object target) {
  /** Returns one of Object's methods for a proxy of this. */
  public Proxies.Action objectMethod(Method method) {
    return method.getName().equals("equals")
        ? (proxy, arguments) -> proxyEquals(proxy, arguments[0])
        : Proxies.calling(method, target);
  }

  /**
   * A plain object is asked too: most would deny being equal to a proxy, and equals is symmetric.
   */
  private boolean proxyEquals(Object proxy, @Nullable Object other) {
    if (Proxies.subjectOf(other) instanceof Wrapped wrapped) {
      return equals(wrapped);
    }
    return other != null && target.equals(other) && other.equals(proxy);
  }
}
