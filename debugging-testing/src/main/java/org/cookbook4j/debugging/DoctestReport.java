package org.cookbook4j.debugging;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cookbook4j.common.Messages;

/** What {@link Doctest} found. Its string form lists each failure, then the counts. */
public final class DoctestReport {
  private final int examples;
  private final int updated;
  private final List<Failure> failures;
  private final List<String> skipped;

  DoctestReport(int examples, int updated, List<Failure> failures, List<String> skipped) {
    this.examples = examples;
    this.updated = updated;
    this.failures = List.copyOf(failures);
    this.skipped = List.copyOf(skipped);
  }

  /** Returns how many examples ran, or how many blocks were checked as fragments. */
  public int examples() {
    return examples;
  }

  /** Returns how many expected results {@link Doctest#update} rewrote. */
  public int updated() {
    return updated;
  }

  /** Returns the examples that do not do what they show, in the order they ran. */
  public List<Failure> failures() {
    return failures;
  }

  /**
   * Returns the {@code file:line} of each block that {@link Doctest#checkFragments} passed over,
   * since it is not Java.
   *
   * @since 0.3.0
   */
  public List<String> skipped() {
    return skipped;
  }

  /** Throws an {@link AssertionError} that holds this report if an example failed or none ran. */
  public void assertPassed() {
    if (examples == 0 || !failures.isEmpty()) {
      throw new AssertionError(examples == 0 ? "no examples were found" : toString());
    }
  }

  @Override
  public String toString() {
    return failures.stream().map(failure -> failure + "\n\n").collect(Collectors.joining())
        + (skipped.isEmpty() ? "" : skipped.size() + " skipped as not Java\n")
        + (examples - updated - failures.size())
        + " passed, "
        + failures.size()
        + " failed"
        + (updated > 0 ? ", " + updated + " updated" : "");
  }

  /**
   * An example that does not do what it shows.
   *
   * @param file the document
   * @param line the line of the example's prompt, counted from 1
   * @param source the snippet
   * @param expected the result in the document
   * @param actual the result of running it
   */
  public record Failure(Path file, int line, String source, String expected, String actual) {
    private static final int MOST_LINES_SHOWN = 100;
    private static final Pattern TIMED_OUT = Pattern.compile("\\(timed out after \\d+ ms\\)$");

    /** Starts with {@code file:line}, which editors can follow. */
    @Override
    public String toString() {
      return Messages.visible(
          file
              + ":"
              + line
              + ": "
              + source.replace("\n", "\n   ...> ")
              + "\nexpected:\n"
              + indented(expected)
              + "\nactual:\n"
              + indented(actual)
              + (TIMED_OUT.matcher(actual).find() ? "\n(see Doctest.withTimeout)" : ""));
    }

    private static String indented(String text) {
      List<String> lines = text.isEmpty() ? List.of("(nothing)") : text.lines().toList();
      int hidden = lines.size() - MOST_LINES_SHOWN - 1;
      return lines.stream()
              .limit(hidden > 0 ? MOST_LINES_SHOWN : lines.size())
              .map(line -> "    " + line)
              .collect(Collectors.joining("\n"))
          + (hidden > 0
              ? "\n    (" + hidden + " more lines)\n    " + lines.get(lines.size() - 1)
              : "");
    }
  }
}
