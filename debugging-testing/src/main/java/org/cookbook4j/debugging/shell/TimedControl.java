package org.cookbook4j.debugging.shell;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import jdk.jshell.execution.StreamingExecutionControl;

/**
 * Times the running of each snippet, but not its compiling, which depends on the machine's load.
 */
final class TimedControl extends StreamingExecutionControl {
  private final Duration timeout;
  private final Runnable onTimeout;
  private final Set<String> loaded = new HashSet<>();

  TimedControl(ObjectOutput out, ObjectInput in, Duration timeout, Runnable onTimeout) {
    super(out, in);
    this.timeout = timeout;
    this.onTimeout = onTimeout;
  }

  @Override
  public void load(ClassBytecodes[] classes)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    super.load(classes);
    for (ClassBytecodes each : classes) {
      loaded.add(each.name());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the alarm.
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
    CompletableFuture<Boolean> late = new CompletableFuture<>();
    late.completeOnTimeout(true, NANOSECONDS.convert(timeout), NANOSECONDS)
        .thenAccept(
            isLate -> {
              if (isLate) {
                onTimeout.run();
              }
            });
    try {
      return super.invoke(className, methodName);
    } finally {
      late.complete(false);
    }
  }

  /** Only a debugger can swap a loaded class. Refusing makes JShell load a new one. */
  @Override
  public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
    throw new NotImplementedException("redefine");
  }
}
