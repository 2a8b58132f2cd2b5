package org.cookbook4j.debugging;

import java.util.Collections;
import java.util.Map;

/** What {@link TestRunner} found. Its string form gives each failure's trace, then the counts. */
public final class TestReport {
  private final int passed;
  private final Map<String, Throwable> failures;

  TestReport(int passed, Map<String, Throwable> failures) {
    this.passed = passed;
    this.failures = Collections.unmodifiableMap(failures);
  }

  /** Returns how many tests passed. */
  public int passed() {
    return passed;
  }

  /** Returns what each failed test threw, by {@code Class.method}, in the order they ran. */
  public Map<String, Throwable> failures() {
    return failures;
  }

  /** Returns 0 if there were tests and all passed, and otherwise 1. */
  public int exitStatus() {
    return passed > 0 && failures.isEmpty() ? 0 : 1;
  }

  @Override
  public String toString() {
    return format(StackTraces.standard());
  }

  String format(StackTraces traces) {
    StackTraces folding = traces.folding(TestReport.class.getPackageName());
    StringBuilder out =
        new StringBuilder(
            passed == 0 && failures.isEmpty()
                ? "no method has a name such as testSomething\n"
                : "");
    failures.forEach(
        (name, thrown) ->
            out.append("FAILED ")
                .append(name)
                .append('\n')
                .append(folding.format(thrown))
                .append('\n'));
    return out + (passed + " passed, " + failures.size() + " failed");
  }
}
