package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cookbook4j.debugging.frozen.Subject;
import org.cookbook4j.debugging.frozen.Version;
import org.cookbook4j.debugging.junit.SharedRecords;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * Checks results against the records of the JUnit test that is running. A test method gets one as a
 * parameter from {@link FrozenExtension}.
 *
 * <p>A mismatch is an {@code AssertionFailedError} with the expected and the actual text, so an IDE
 * shows their diff.
 *
 * @since 0.2.0
 */
public final class Freezer {
  private final Frozen frozen;
  private final SharedRecords shared;
  private final String test;
  private final AtomicInteger unlabelled = new AtomicInteger();
  private volatile Function<Version, Subject> subjectIn;

  Freezer(Frozen frozen, SharedRecords shared, String test, Function<Version, Subject> subjectIn) {
    this.frozen = frozen;
    this.shared = shared;
    this.test = test;
    this.subjectIn = subjectIn;
  }

  /** Names the records after the arguments too, which are known only just before the test runs. */
  void rename(Function<Version, Subject> withArguments) {
    subjectIn = withArguments;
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
    Function<Version, Subject> named = subjectIn.andThen(subject -> subject.withSuffix(suffix));
    shared.use(
        named.apply(Version.LATEST).call().text(),
        test,
        isFirst ->
            (isFirst ? frozen : frozen.verifying()).verify(named, call, AssertionFailedError::new));
  }
}
