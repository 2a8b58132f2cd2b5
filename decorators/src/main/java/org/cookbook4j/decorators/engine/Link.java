package org.cookbook4j.decorators.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One interceptor in the chain of one method of one object. The interceptor is untyped because this
 * package may not depend on the public one; the generated code casts it.
 */
public record Link(Member member, Object interceptor, @Nullable Link next) {
  /** Chains one or more interceptors, the first outermost. */
  public static Link chain(Member member, List<?> interceptors) {
    Link link = null;
    for (int i = interceptors.size() - 1; i >= 0; i--) {
      link = new Link(member, interceptors.get(i), link);
    }
    return requireNonNull(link);
  }

  /** Called by generated code when the chain returns what the method cannot. */
  public RuntimeException wrongResult(@Nullable Object result) {
    return new ClassCastException(
        member
            + " must return "
            + member.returnType().getTypeName()
            + ", not "
            + Types.nameOf(result));
  }
}
