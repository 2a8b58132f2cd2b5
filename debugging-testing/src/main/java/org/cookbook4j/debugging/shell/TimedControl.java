package org.cookbook4j.debugging.shell;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import jdk.jshell.execution.StreamingExecutionControl;

/**
 * Times the running of each snippet, but not its compiling, which depends on the machine's load.
 */
final class TimedControl extends StreamingExecutionControl {
  /** Connecting and loading run none of the user's code, so only a dead JVM takes this long. */
  static final Duration LONGEST_SETUP = Duration.ofMinutes(1);

  private final Duration timeout;
  private final Consumer<Duration> onTimeout;
  private final Set<String> loaded = new HashSet<>();

  TimedControl(ObjectOutput out, ObjectInput in, Duration timeout, Consumer<Duration> onTimeout) {
    super(out, in);
    this.timeout = timeout;
    this.onTimeout = onTimeout;
  }

  @Override
  public void load(ClassBytecodes[] classes)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    try {
      within(
          LONGEST_SETUP,
          onTimeout,
          () -> {
            super.load(classes);
            return classes;
          });
    } catch (ClassInstallException | NotImplementedException e) {
      throw e;
    } catch (ExecutionControlException e) {
      throw new EngineTerminationException(e.getMessage());
    }
    for (ClassBytecodes each : classes) {
      loaded.add(each.name());
    }
  }

  @Override
  public String invoke(String className, String methodName)
      throws RunException, EngineTerminationException, InternalException {
    if (!loaded.contains(className)) {
      // After javac crashes, JShell carries on as if the snippet had run and printed nothing.
      throw new UserException(
          "the JDK's compiler crashed on this snippet",
          InternalError.class.getName(),
          new StackTraceElement[0]);
    }
    try {
      return within(timeout, onTimeout, () -> super.invoke(className, methodName));
    } catch (RunException | EngineTerminationException | InternalException e) {
      throw e;
    } catch (ExecutionControlException e) {
      throw new InternalException(e.toString());
    }
  }

  /**
   * JShell's pipe heeds no interrupt, and does not always notice that its other end has died. So
   * another thread waits on it, and is left behind if the time runs out.
   */
  static <T> T within(Duration limit, Consumer<Duration> onTimeout, Callable<T> exchange)
      throws ExecutionControlException {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Thread waiter = new Thread(() -> complete(answer, exchange), "doctest snippet");
    waiter.setDaemon(true);
    waiter.start();
    try {
      return answer.orTimeout(NANOSECONDS.convert(limit), NANOSECONDS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof TimeoutException) {
        onTimeout.accept(limit);
      }
      throw e.getCause() instanceof ExecutionControlException failure
          ? failure
          : new EngineTerminationException(String.valueOf(e.getCause()));
    }
  }

  private static <T> void complete(CompletableFuture<T> answer, Callable<T> exchange) {
    try {
      answer.complete(exchange.call());
    } catch (Exception | Error e) {
      answer.completeExceptionally(e);
    }
  }

  /** Only a debugger can swap a loaded class. Refusing makes JShell load a new one. */
  @Override
  public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
    throw new NotImplementedException("redefine");
  }
}
