package org.cookbook4j.decorators.run;

import java.lang.reflect.Method;
import java.util.List;
import org.cookbook4j.decorators.Call;
import org.jspecify.annotations.Nullable;

/** A call of a lambda that is run once, and so is not worth a wrapper. */
public record LambdaCall(Object target, Method method, Scope.Work work) implements Call {
  @Override
  public List<@Nullable Object> arguments() {
    return List.of();
  }

  @Override
  public @Nullable Object proceed() throws Throwable {
    return work.run();
  }

  @Override
  public @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable {
    if (arguments.length > 0) {
      throw new UnsupportedOperationException("a lambda's arguments are fixed");
    }
    return proceed();
  }
}
