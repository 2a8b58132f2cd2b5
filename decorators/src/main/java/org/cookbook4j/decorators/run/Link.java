package org.cookbook4j.decorators.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/** One interceptor in the chain of one method of one object. */
public record Link(
    Member member, Interceptor interceptor, @Nullable Shortcut shortcut, @Nullable Link next) {
  /** Chains one or more interceptors, the first outermost. */
  public static Link chain(Member member, List<Interceptor> interceptors) {
    Link link = null;
    for (int i = interceptors.size() - 1; i >= 0; i--) {
      Interceptor each = interceptors.get(i);
      link = new Link(member, each, each instanceof Shortcut quick ? quick : null, link);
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
