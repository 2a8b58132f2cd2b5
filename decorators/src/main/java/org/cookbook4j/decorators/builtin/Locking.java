package org.cookbook4j.decorators.builtin;

import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.run.Policy;
import org.jspecify.annotations.Nullable;

/** Holds the monitor of a call's target while the method runs. */
public final class Locking implements Policy {
  @Override
  public Kind kind() {
    return Kind.SYNCHRONIZED;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    synchronized (call.target()) {
      return call.proceed();
    }
  }
}
