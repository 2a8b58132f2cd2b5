package org.cookbook4j.debugging.postmortem;

import com.sun.jdi.InvalidTypeException;
import com.sun.jdi.InvocationException;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import java.io.Serial;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Calls methods on a stopped thread of the program, and gives up on those that hang. */
final class Invoker {
  private static final int PATIENCE_SECONDS = 3;

  private final ThreadReference thread;
  private final ObjectReference stopper;
  private final Set<Method> hanging = new HashSet<>();
  private boolean stuck;

  /** Why a call gave no value, as words to follow the method's name. */
  static final class Failure extends Exception {
    @Serial private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }
  }

  /** {@code stopper} is any exception of the program's, to throw into a call that hangs. */
  Invoker(ThreadReference thread, ObjectReference stopper) {
    this.thread = thread;
    this.stopper = stopper;
  }

  /** Tells whether the thread is lost in a call, and so can never finish. */
  boolean isStuck() {
    return stuck;
  }

  @Nullable Value call(ObjectReference target, Method method) throws Failure, InterruptedException {
    if (stuck || hanging.contains(method)) {
      throw new Failure("was not called, after one that hung");
    }
    FutureTask<@Nullable Value> call =
        new FutureTask<>(
            () ->
                target.invokeMethod(
                    thread, method, List.of(), ObjectReference.INVOKE_SINGLE_THREADED));
    Thread caller = new Thread(call, "post-mortem call");
    caller.setDaemon(true);
    caller.start();
    try {
      return call.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new Failure(
          e.getCause() instanceof InvocationException thrown
              ? "threw " + thrown.exception().referenceType().name()
              : "failed: " + e.getCause());
    } catch (TimeoutException e) {
      hanging.add(method);
      stuck = !abort(call);
      throw new Failure("did not return in " + PATIENCE_SECONDS + " s");
    }
  }

  private boolean abort(Future<?> call) throws InterruptedException {
    try {
      thread.stop(stopper);
      call.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      return true;
    } catch (ExecutionException stopped) {
      return true;
    } catch (TimeoutException
        | InvalidTypeException
        | UnsupportedOperationException
        | IllegalThreadStateException e) {
      return false;
    }
  }
}
