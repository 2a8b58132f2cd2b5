package org.cookbook4j.decorators.builtin;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.future.Futures;
import org.jspecify.annotations.Nullable;

/** Reports how long each call took. */
public record Timing(BiConsumer<? super Method, ? super Duration> listener) implements Interceptor {
  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    long start = System.nanoTime();
    return Futures.watch(
        call,
        (result, failure) ->
            listener.accept(call.method(), Duration.ofNanos(System.nanoTime() - start)));
  }
}
