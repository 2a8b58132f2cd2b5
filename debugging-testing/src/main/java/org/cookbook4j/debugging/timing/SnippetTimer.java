package org.cookbook4j.debugging.timing;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import org.cookbook4j.common.Messages;
import org.cookbook4j.debugging.Timing;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.shell.Outcome;
import org.cookbook4j.debugging.shell.Outcome.Ending;
import org.cookbook4j.debugging.shell.Settings;
import org.cookbook4j.debugging.shell.Shell;

/**
 * Times source text in a JShell session, whose variables are fields and so cannot be folded away.
 */
public record SnippetTimer(String timerClass, Duration budget, int samples) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /**
   * The optimizing compiler is off in a session unless asked for. The first touch of a heap page is
   * slow, above all in a virtual machine, and would be charged to code that allocates.
   */
  private static final List<String> JVM_OPTIONS =
      List.of("-XX:TieredStopAtLevel=4", "-XX:+AlwaysPreTouch");

  /** Runs {@code setup} once, and returns a timing for each snippet. */
  public List<Timing> compare(String classPath, String setup, List<String> snippets)
      throws IOException {
    requirePositive(snippets.size(), "the number of snippets");
    Duration timeout = PATIENCE.plus(budget.multipliedBy(2L * snippets.size()));
    try (Shell shell =
        new Shell(new Settings(Jvms.withThisLibrary(classPath), JVM_OPTIONS, timeout))) {
      require(shell.run(setup), "the setup");
      StringJoiner tasks = new StringJoiner(", ");
      for (int index = 0; index < snippets.size(); index++) {
        require(declare(shell, index, snippets.get(index)), Messages.quote(snippets.get(index)));
        tasks.add("task$" + index);
      }
      String timeit =
          timerClass + ".standard().withBudget(java.time.Duration.parse(\"" + budget + "\"))";
      require(
          shell.run(
              "var timings$ = " + timeit + ".withSamples(" + samples + ").compare(" + tasks + ");"),
          "the timed code");
      String report =
          "for (var t$ : timings$) System.out.println(t$.loops() + \" \" + t$.samples());";
      return require(shell.run(report), "the report").lines().map(SnippetTimer::parse).toList();
    }
  }

  /**
   * Tries the snippet as an expression, then as statements and an expression, then as statements
   * alone.
   */
  private static Outcome declare(Shell shell, int index, String snippet) throws IOException {
    String code = snippet.strip().replaceFirst(";+$", "");
    int last = Math.max(code.lastIndexOf(';'), code.endsWith("}") ? -1 : code.lastIndexOf('}')) + 1;
    List<String> bodies =
        List.of(
            "return (" + code + "\n);",
            code.substring(0, last) + " return (" + code.substring(last) + "\n);",
            "if (true) { " + code + "\n; } return null;");
    Outcome failure = null;
    for (String body : bodies) {
      Outcome outcome = shell.run(task(index, body));
      if (outcome.ending() == Ending.COMPLETED) {
        return outcome;
      }
      failure =
          failure == null || (last > 0 && !outcome.text().contains("not a statement"))
              ? outcome
              : failure;
    }
    return requireNonNull(failure);
  }

  private static String task(int index, String body) {
    return "java.util.function.Supplier<Object> task$"
        + index
        + " = () -> { try { "
        + body
        + " } catch (RuntimeException e$) { throw e$; }"
        + " catch (Exception e$) { throw new RuntimeException(e$); } };";
  }

  private static String require(Outcome outcome, String what) {
    if (outcome.ending() != Ending.COMPLETED) {
      String text = outcome.text();
      String cause =
          outcome.ending() == Ending.REJECTED ? text : text.substring(text.lastIndexOf('\n') + 1);
      throw new IllegalArgumentException(what + " failed: " + cause);
    }
    return outcome.text();
  }

  private static Timing parse(String line) {
    List<String> numbers = List.of(line.split("[\\s\\[\\],]+"));
    return new Timing(
        Long.parseLong(numbers.get(0)), numbers.stream().skip(1).map(Double::valueOf).toList());
  }
}
