package org.cookbook4j.decorators.builtin;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.common.Causes;
import org.cookbook4j.decorators.CallTimeoutException;
import org.cookbook4j.decorators.UnknownOutcomeException;
import org.cookbook4j.decorators.transaction.UndeclaredSqlException;

/** Tests which failures a retry or a fallback is for. */
public final class Failures {
  private Failures() {}

  /** Whether a failure has one of these types. */
  static boolean isOf(Class<?>[] types, Throwable failure) {
    return Stream.of(types).anyMatch(type -> type.isInstance(failure));
  }

  /** Whether a failure or a cause has one of these types. Of an error, only its own type counts. */
  public static boolean isCausedBy(Class<?>[] types, Throwable failure) {
    return failure instanceof Error
        ? isOf(types, failure)
        : anyCause(failure, cause -> isOf(types, cause));
  }

  /** Whether a failure or a cause passes. The cause of a timeout is only how the method stopped. */
  public static boolean anyCause(Throwable failure, Predicate<Throwable> test) {
    for (Throwable cause : Causes.of(failure).toList()) {
      if (test.test(cause)) {
        return true;
      }
      if (cause instanceof CallTimeoutException) {
        break;
      }
    }
    return false;
  }

  /** Returns the failure if it passes, or else the driver's that this library had to wrap in it. */
  static Optional<Throwable> firstToPass(Throwable failure, Predicate<? super Throwable> test) {
    if (test.test(failure)) {
      return Optional.of(failure);
    }
    boolean wrapped =
        failure instanceof UndeclaredSqlException
            || failure instanceof UnknownOutcomeException.Unchecked;
    return Optional.ofNullable(wrapped ? failure.getCause() : null).filter(test);
  }

  /** Whether either of those passes. */
  public static boolean passes(Throwable failure, Predicate<? super Throwable> test) {
    return firstToPass(failure, test).isPresent();
  }
}
