package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.cookbook4j.debugging.frozen.Call;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * Checks results against the records of the JUnit test that is running. A test method gets one as a
 * parameter from {@link FrozenExtension}.
 *
 * <p>A mismatch is an {@code AssertionFailedError} with the expected and the actual text, so an IDE
 * shows their diff.
 */
public final class Freezer {
  private final Frozen frozen;
  private final String test;
  private final AtomicInteger unlabelled = new AtomicInteger();
  private volatile String arguments = "()";

  Freezer(Frozen frozen, String test) {
    this.frozen = frozen;
    this.test = test;
  }

  /** The text is taken before the test runs, since the test may change its arguments. */
  void noteArguments(List<?> values, String displayName) {
    try {
      arguments = frozen.callOf("", values).text();
    } catch (IllegalArgumentException noStableText) {
      arguments = frozen.callOf("", List.of(displayName)).text();
    }
  }

  /** Checks a value. A test's second and later values are numbered, in the order of the calls. */
  public void check(@Nullable Object result) {
    checkCall(() -> result);
  }

  /** Checks a value under a label, which this test may use only once. */
  public void check(String label, @Nullable Object result) {
    verify(": " + requireNonNull(label, "label"), () -> result);
  }

  /** Makes a call, and checks what it returns or throws, as {@link #check(Object)} does. */
  public void checkCall(Callable<?> call) {
    int number = unlabelled.incrementAndGet();
    verify(number == 1 ? "" : " #" + number, requireNonNull(call, "call"));
  }

  private void verify(String suffix, Callable<?> call) {
    frozen.verify(Call.named(test + suffix, arguments), null, call, AssertionFailedError::new);
  }
}
