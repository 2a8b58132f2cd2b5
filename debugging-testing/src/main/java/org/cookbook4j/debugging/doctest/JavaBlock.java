package org.cookbook4j.debugging.doctest;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/**
 * A plain {@code java} block of Markdown, which is compiled and never run.
 *
 * @param line where its first line stands, counted from 1
 */
public record JavaBlock(int line, String code) {
  /** The package, the imports and the comments among them. */
  private static final Pattern HEAD =
      Pattern.compile("(?:\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/|(?:import|package)\\s[^;]*+;)*+");

  private static final Pattern MODULE = Pattern.compile("(?:open\\s+)?module\\s+[\\w.]+\\s*\\{");
  private static final String CLASS = "abstract class Example$ { ";

  /** What is wrong, on which line of the document, and whether the block got past the parser. */
  public record Problem(int line, String source, String message, boolean hasParsed) {}

  /**
   * Returns nothing if the block compiles as a file, as the members of a class or as statements.
   */
  public Optional<Problem> compile(String classPath) throws IOException {
    Matcher head = HEAD.matcher(code);
    int split = head.lookingAt() ? head.end() : 0;
    String imports = code.substring(0, split);
    String body = code.substring(split);
    boolean isModule = MODULE.matcher(body).lookingAt();
    List<Problem> problems = new ArrayList<>();
    // Nothing is added on a line of its own before the code, so the lines keep their numbers.
    for (String form :
        List.of(
            imports + CLASS + "void run() throws Throwable { " + body + "\n}}",
            imports + CLASS + body + "\n}",
            code)) {
      Optional<Problem> problem = firstError(form, classPath, isModule);
      if (problem.isEmpty()) {
        return problem;
      }
      problems.add(problem.get());
    }
    // The form that got furthest is the one that was meant.
    return problems.stream()
        .max(Comparator.comparing(Problem::hasParsed).thenComparing(Problem::line));
  }

  private Optional<Problem> firstError(String source, String classPath, boolean onlyParse)
      throws IOException {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (Javac javac = new Javac(classPath)) {
      JavacTask task = javac.task(List.of(new SourceText(source)), found);
      task.parse();
      boolean hasParsed = firstError(found, false).isEmpty();
      if (hasParsed && !onlyParse) {
        task.analyze();
      }
      return firstError(found, hasParsed);
    }
  }

  private Optional<Problem> firstError(
      DiagnosticCollector<JavaFileObject> found, boolean hasParsed) {
    List<String> lines = List.of(code.split("\n", -1));
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .findFirst()
        .map(
            error -> {
              int index = (int) Math.max(0, Math.min(lines.size(), error.getLineNumber()) - 1);
              String message =
                  error.getMessage(Locale.ROOT).replaceAll("\\R\\s*location: class Example\\$", "");
              return new Problem(line + index, lines.get(index).strip(), message, hasParsed);
            });
  }
}
