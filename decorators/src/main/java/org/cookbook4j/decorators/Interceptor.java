package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import org.cookbook4j.decorators.builtin.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Code that runs around a method. {@link Interceptors} has ready-made ones.
 *
 * <pre>{@code
 * jshell> Interceptor doubled = call -> 2 * (int) call.proceed();
 * jshell> Decorators.wrap(IntSupplier.class, () -> 21, doubled).getAsInt()
 * 42
 * }</pre>
 */
@FunctionalInterface
public interface Interceptor {
  /**
   * Returns the result of the call, usually that of {@link Call#proceed}. It is ignored for a
   * {@code void} method. Whatever is thrown reaches the caller unchanged, declared or not.
   */
  @Nullable Object intercept(Call call) throws Throwable;

  /**
   * Returns the interceptor to use for one method of one new object: by default, this one. Override
   * it to keep state for each method and object, or to check the method before its first call.
   *
   * @throws IllegalArgumentException to refuse the method; the message joins the error that lists
   *     everything wrong with the class
   */
  default Interceptor bind(Method method) {
    return this;
  }

  /** Returns a new interceptor that does the same, and goes by {@code name} in error messages. */
  default Interceptor named(String name) {
    return new Binding(requireNonNull(name, "name"), this::bind);
  }
}
