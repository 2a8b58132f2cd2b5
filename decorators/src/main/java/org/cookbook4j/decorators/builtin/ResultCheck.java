package org.cookbook4j.decorators.builtin;

import java.util.function.Predicate;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.RejectedResultException;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/** Turns a result that is to be retried into a failure, before anything commits or remembers it. */
public record ResultCheck(Predicate<@Nullable Object> unwanted) implements Interceptor {
  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return after(call, call::proceed);
  }

  @Nullable Object after(Call call, Scope.Work rest) throws Throwable {
    return Futures.endWith(
        call,
        rest,
        (result, failure) -> {
          if (failure != null) {
            throw failure;
          }
          if (unwanted.test(result)) {
            throw new RejectedResultException(
                Types.describe(call.method())
                    + " gave the unwanted result "
                    + Frame.showResult(call, result),
                result);
          }
          return result;
        });
  }
}
