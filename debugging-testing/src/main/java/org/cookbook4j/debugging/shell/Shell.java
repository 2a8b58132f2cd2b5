package org.cookbook4j.debugging.shell;

import java.io.Closeable;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.cookbook4j.debugging.shell.Outcome.Ending;

/** One JShell session, which answers code with the text that a transcript would show. */
public final class Shell implements Closeable {
  private final DefaultImports imports = new DefaultImports();
  private final SnippetJvm jvm;
  private final JShell jshell;
  private final Map<DeclarationSnippet, String> forwardReferences = new HashMap<>();
  private volatile boolean dead;

  /** As in the {@code jshell} command, only the user's snippets that compile are counted. */
  private int nextSnippet = 1;

  /** Starts a session with the default imports. */
  public Shell(Settings settings) throws IOException {
    jvm = new SnippetJvm(settings);
    try {
      jshell =
          JShell.builder()
              .executionEngine(new Provider(jvm), Map.of())
              .tempVariableNameGenerator(() -> "$" + nextSnippet)
              .compilerOptions("--class-path", settings.classPath())
              .build();
    } catch (IllegalStateException e) {
      jvm.close();
      throw new IOException("JShell did not start: " + e.getMessage(), e);
    }
    jshell.onShutdown(closed -> dead = true);
  }

  /** Imports a name, given as it stands after the word {@code import}, if JShell can use it. */
  public void tryImport(String name) {
    if (!dead) {
      jshell.eval("import " + name + ";");
    }
  }

  /** Numbers the next snippet as an excerpt shows it, so that later ones can name its value. */
  public void skipTo(int snippet) {
    nextSnippet = Math.max(nextSnippet, snippet);
  }

  /** Runs the snippets of {@code code} until one fails. */
  public Outcome run(String code) throws IOException {
    imports.takeFor(code).forEach(from -> tryImport(from + ".*"));
    StringBuilder shown = new StringBuilder();
    StringBuilder pasted = new StringBuilder();
    String rest = code;
    while (!rest.isBlank()) {
      CompletionInfo next = jshell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.completeness() == Completeness.EMPTY) {
        break;
      }
      // Handing JShell an unfinished snippet gets the compiler's own account of what is missing.
      boolean whole = next.completeness().isComplete();
      Outcome step = evaluate(whole ? next.source() : rest, code);
      rest = whole ? next.remaining() : "";
      shown.append(jvm.drainOutput());
      pasted.append(jvm.drainScreen()).append(step.pasted());
      if (!step.text().isEmpty()) {
        boolean midLine = !shown.isEmpty() && shown.charAt(shown.length() - 1) != '\n';
        shown.append(midLine ? "\n" : "").append(step.text()).append('\n');
      }
      if (step.ending() != Ending.COMPLETED) {
        return Outcome.of(step.ending(), shown, pasted);
      }
    }
    return Outcome.of(Ending.COMPLETED, shown, pasted);
  }

  /** Returns an error if {@code code} declared something that still does not compile. */
  public Optional<Outcome> brokenDeclaration(String code) {
    return forwardReferences.keySet().stream()
        .filter(
            snippet ->
                code.equals(forwardReferences.get(snippet)) && isWaiting(jshell.status(snippet)))
        .min(Comparator.comparing(DeclarationSnippet::name))
        .map(this::undeclared);
  }

  private static boolean isWaiting(Snippet.Status status) {
    return status.isActive() && status != Snippet.Status.VALID;
  }

  private Outcome evaluate(String snippet, String code) {
    List<SnippetEvent> events = dead ? List.of() : jshell.eval(snippet);
    if (dead) {
      return new Outcome(Ending.DIED, "(" + jvm.causeOfDeath() + ")");
    }
    for (SnippetEvent event : events) {
      if (isWaiting(event.status()) && event.snippet() instanceof DeclarationSnippet declaration) {
        forwardReferences.putIfAbsent(declaration, code);
      }
    }
    // One snippet may declare several variables, each of which has an event and a number.
    Outcome first = new Outcome(Ending.COMPLETED, "");
    StringBuilder pasted = new StringBuilder();
    for (SnippetEvent event : events) {
      if (event.causeSnippet() == null) {
        nextSnippet += event.status().isActive() ? 1 : 0;
        first = first.text().isEmpty() ? describe(event) : first;
        pasted.append(Feedback.of(event, jshell));
      }
    }
    return new Outcome(first.ending(), first.text(), pasted.toString());
  }

  private Outcome describe(SnippetEvent event) {
    Snippet snippet = event.snippet();
    if (event.exception() instanceof EvalException thrown) {
      String name = thrown.getExceptionClassName().replaceFirst(".*[.$]", "");
      String message = thrown.getMessage();
      return new Outcome(
          Ending.THREW,
          "throws " + name + (message == null || message.isEmpty() ? "" : ": " + message));
    }
    if (event.exception() instanceof UnresolvedReferenceException unresolved) {
      return undeclared(unresolved.getSnippet());
    }
    if (event.status() == Snippet.Status.REJECTED) {
      return rejected(
          jshell
              .diagnostics(snippet)
              .filter(Diag::isError)
              .map(Shell::message)
              .findFirst()
              .orElse("does not compile"));
    }
    // A method or class may refer ahead to a later example; a variable's initializer would be
    // skipped.
    if (snippet.kind() == Snippet.Kind.VAR && event.status() != Snippet.Status.VALID) {
      return undeclared((DeclarationSnippet) snippet);
    }
    if (snippet.kind() != Snippet.Kind.EXPRESSION
        && snippet.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND) {
      return new Outcome(Ending.COMPLETED, "");
    }
    return event.value() == null
        ? rejected("the value's toString() failed")
        : new Outcome(Ending.COMPLETED, event.value());
  }

  private Outcome undeclared(DeclarationSnippet snippet) {
    return rejected(
        snippet.name()
            + " needs the undeclared "
            + jshell.unresolvedDependencies(snippet).collect(Collectors.joining(", ")));
  }

  private static Outcome rejected(String cause) {
    return new Outcome(Ending.REJECTED, "error: " + cause);
  }

  private static String message(Diag diagnostic) {
    // The location is JShell's hidden wrapper class.
    return diagnostic.getMessage(Locale.ROOT).replaceAll("\\R\\s*location: class\\s*$", "");
  }

  @Override
  public void close() throws IOException {
    try (jvm) {
      jshell.close();
    }
  }

  private record Provider(SnippetJvm jvm) implements ExecutionControlProvider {
    @Override
    public String name() {
      return "doctest";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters)
        throws IOException {
      return jvm.connect();
    }
  }
}
