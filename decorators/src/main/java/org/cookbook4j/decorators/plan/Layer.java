package org.cookbook4j.decorators.plan;

import java.util.function.Function;
import java.util.function.Supplier;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.builtin.Exhaustions;

/**
 * One interceptor of one method, before it is bound to an object.
 *
 * @param binder gives the object's own interceptor, or throws {@link IllegalArgumentException}
 * @param place starts the message of such a refusal
 */
public record Layer(Function<Exhaustions, Interceptor> binder, Supplier<String> place) {
  static Layer of(Interceptor bound) {
    return new Layer(unused -> bound, bound::toString);
  }
}
